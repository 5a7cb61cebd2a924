package org.cuteforce.engine;

/** Which sentences get an MRS. */
public enum SemanticsFor {
  /** Those that the grammar has validated. */
  VALIDATED,
  /** All: where there is no validated MRS, it is predicted. */
  ALWAYS
}
