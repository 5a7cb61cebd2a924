"""Finds the faults of an MRS that the grammar's own hardly ever have."""

import warnings
from functools import cache

from commands import ERG
from delphin import semi, variable


@cache
def interface():
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", semi.SemIWarning)
        return semi.load(ERG / "etc/erg.smi")


@cache
def fits(predicate, arguments):
    """Returns whether a synopsis allows some pairs of role and sort.

    That is laxer than `find_synopsis` where the gold MRSs need it: an unexpressed argument is
    vaguer than its role, and a few predicates have a role that none of their synopses lists.
    """
    known = interface()
    if predicate not in known.predicates:
        return True
    synopses = known.predicates[predicate] or []
    sorts = [{role.name: role.value for role in synopsis} for synopsis in synopses]
    listed = [(role, sort) for role, sort in arguments if any(role in own for own in sorts)]
    return not sorts or any(
        all(role in own and known.variables.compatible(own[role], sort) for role, sort in listed)
        for own in sorts
    )


def faults(meaning):
    bound = {ep.iv for ep in meaning.rels if ep.is_quantifier()}
    found = {"quantified event" for name in bound if variable.type(name) == "e"}
    for ep in meaning.rels:
        names = {role: name for role, name in ep.args.items() if role != "CARG"}
        if any(variable.type(name) == "x" and name not in bound for name in names.values()):
            found.add("free instance")
        if not fits(ep.predicate, tuple((role, variable.type(v)) for role, v in names.items())):
            found.add("wrong sort")
    return found
