<?xml version="1.0" encoding="UTF-8"?>
<typeSystemDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <name>CuteForce Overlay</name>
  <description>The heads and scores of overlay trees. A new minor version only adds types and features.</description>
  <version>1.0</version>
  <vendor>CuteForce</vendor>
  <imports>
    <import name="desc.type.LexicalUnits"/>
    <import name="desc.type.LexicalUnits_customized"/>
  </imports>
  <types>
    <typeDescription>
      <name>org.cuteforce.type.OverlayScore</name>
      <description>What a Constituent of an overlay tree has no feature for. Each constituent has one, and so has each token that a test scored.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>node</name>
          <description>The Constituent or Token.</description>
          <rangeTypeName>uima.tcas.Annotation</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>head</name>
          <description>Its lexical head.</description>
          <rangeTypeName>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>score</name>
          <description>Its score without context: the sum of its children's scores and preferences.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>preference</name>
          <description>What the tests gave it in its parent.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>tests</name>
          <description>The tests behind the preference, with a semicolon between them; empty if there are none. Each is +1 or -1, a block and a name, with a space between them.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>bestParses</name>
          <description>At the ROOT, how many full parses share the highest score; 0 for fragments and at other nodes.</description>
          <rangeTypeName>uima.cas.Long</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
  </types>
</typeSystemDescription>
