<?xml version="1.0" encoding="UTF-8"?>
<typeSystemDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <name>CuteForce Facts</name>
  <description>Events and their arguments, as DKPro's semantic roles with the columns of the format facts. A new minor version only adds types and features.</description>
  <version>1.0</version>
  <vendor>CuteForce</vendor>
  <imports>
    <import name="desc.type.Semantics"/>
  </imports>
  <types>
    <typeDescription>
      <name>org.cuteforce.type.Event</name>
      <description>What a word says happened or is so, over whole tokens. Its category is the grammar's sense, and each of its arguments is an EventArgument.</description>
      <supertypeName>de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemPred</supertypeName>
      <features>
        <featureDescription>
          <name>number</name>
          <description>Its number in the document, from 1.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>lemma</name>
          <description>The predicate with its prefix and its particle, such as turn off.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>holds</name>
          <description>Whether its source says that it happened: yes, no or open.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>cue</name>
          <description>The words that decide that, in small letters; empty for a plain statement.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>source</name>
          <description>The phrase for who says so; empty for the author.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>tense</name>
          <description>The tense of its clause: past, present or future; empty if it has none.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>confidence</name>
          <description>The lowest confidence of its arguments.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.cuteforce.type.EventArgument</name>
      <description>One fact: it links an Event by a role to a SemArg over the whole tokens of a phrase.</description>
      <supertypeName>de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemArgLink</supertypeName>
      <features>
        <featureDescription>
          <name>function</name>
          <description>What the argument is to the event: agent, theme, participant, time, place, manner, reason or other.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>head</name>
          <description>The argument's main word, or its whole name or amount.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>holds</name>
          <description>Whether the event holds of this argument: yes, no or open. In He has a cough but no fever, it holds of the cough alone.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>cue</name>
          <description>The words that decide that, in small letters; empty for a plain statement.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>confidence</name>
          <description>The estimated chance that the fact is right, from 0 to 1.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
  </types>
</typeSystemDescription>
