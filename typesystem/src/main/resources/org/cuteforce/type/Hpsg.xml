<?xml version="1.0" encoding="UTF-8"?>
<typeSystemDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <name>CuteForce HPSG</name>
  <description>Supertags and HPSG derivations. A new minor version only adds types and features.</description>
  <version>1.0</version>
  <vendor>CuteForce</vendor>
  <imports>
    <import name="desc.type.LexicalUnits"/>
    <import name="desc.type.LexicalUnits_customized"/>
  </imports>
  <types>
    <typeDescription>
      <name>org.cuteforce.type.Supertag</name>
      <description>A word of the grammar as the supertagger reads it. It may cover several tokens or part of one. The parser may prefer one of its alternatives.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>entry</name>
          <description>The lexical entry, such as term_n1; a generic one for an unknown word.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>lexicalType</name>
          <description>The entry's lexical type, such as n_pp_c-of_le.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>lexicalRules</name>
          <description>The lexical rules, innermost first, with a space between them; empty if there are none.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>tokens</name>
          <description>The tokens that the item covers in whole or in part, in order.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
          <elementType>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</elementType>
        </featureDescription>
        <featureDescription>
          <name>alternatives</name>
          <description>The runners-up, best first, with a semicolon between them; empty if there are none. Each is a penalty from 0 (a tie) to 15, an entry, a lexical type and any lexical rules, with a space between them.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.cuteforce.type.DerivationNode</name>
      <description>A node of a derivation: a Phrase or a LexicalItem. Each belongs to one derivation.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>rank</name>
          <description>The rank of the derivation that holds the node; 0 for the best.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.cuteforce.type.LexicalItem</name>
      <description>A leaf of a derivation: a word of the grammar, in the reading that the parser chose. It may cover several tokens or part of one.</description>
      <supertypeName>org.cuteforce.type.DerivationNode</supertypeName>
      <features>
        <featureDescription>
          <name>entry</name>
          <description>The lexical entry, such as term_n1; a generic one for an unknown word.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>lexicalType</name>
          <description>The entry's lexical type, such as n_pp_c-of_le.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>lexicalRules</name>
          <description>The lexical rules, innermost first, with a space between them; empty if there are none.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>tokens</name>
          <description>The tokens that the item covers in whole or in part, in order.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
          <elementType>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</elementType>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.cuteforce.type.Phrase</name>
      <description>A construction applied to one or two daughters.</description>
      <supertypeName>org.cuteforce.type.DerivationNode</supertypeName>
      <features>
        <featureDescription>
          <name>rule</name>
          <description>The construction, such as hd-cmp_u_c.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>daughters</name>
          <description>The daughters, from left to right.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
          <elementType>org.cuteforce.type.DerivationNode</elementType>
        </featureDescription>
        <featureDescription>
          <name>headDaughter</name>
          <description>The daughter that is the head.</description>
          <rangeTypeName>org.cuteforce.type.DerivationNode</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.cuteforce.type.Derivation</name>
      <description>An HPSG analysis of the sentence that has the same offsets.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>root</name>
          <description>The root condition, such as root_strict, or else fragments.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>spanning</name>
          <description>Whether one tree spans the sentence.</description>
          <rangeTypeName>uima.cas.Boolean</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>nodes</name>
          <description>The one spanning tree, or the fragments from left to right.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
          <elementType>org.cuteforce.type.DerivationNode</elementType>
        </featureDescription>
        <featureDescription>
          <name>score</name>
          <description>The model's score, comparable only among derivations of one sentence in one mode.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>mode</name>
          <description>What made the derivation: the parser's settings, or gold.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>rank</name>
          <description>The place among the derivations of the sentence; 0 for the best.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
  </types>
</typeSystemDescription>
