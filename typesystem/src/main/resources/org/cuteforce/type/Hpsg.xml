<?xml version="1.0" encoding="UTF-8"?>
<typeSystemDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <name>CuteForce HPSG</name>
  <description>Supertags, HPSG derivations and MRS. A new minor version only adds types and features.</description>
  <version>1.2</version>
  <vendor>CuteForce</vendor>
  <imports>
    <import name="desc.type.LexicalUnits"/>
    <import name="desc.type.LexicalUnits_customized"/>
  </imports>
  <types>
    <typeDescription>
      <name>org.cuteforce.type.VisibleText</name>
      <description>What a reader sees of the sentence with the same offsets, in a text with markup. The parser takes the tokens of such a sentence as they are.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>text</name>
          <description>The sentence without its markup, and decoded.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>runs</name>
          <description>Three numbers for each run of the text, in order: its length, and its begin and end in the view. Each character of a run stands for one of the view, but the last stands for the rest.</description>
          <rangeTypeName>uima.cas.IntegerArray</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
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
        <featureDescription>
          <name>validated</name>
          <description>Whether the tree was unified with a grammar and met its root condition; false also if no grammar was asked.</description>
          <rangeTypeName>uima.cas.Boolean</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>verdict</name>
          <description>What the grammar says of the sentence: accepted, refused or gave up; null if none was asked.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>limit</name>
          <description>The limit at which the search gave up, or stopped listing readings; else empty or null.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>explanation</name>
          <description>Lines that say why the grammar refused the sentence; else empty or null.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>mrs</name>
          <description>The semantics, or null if there is none.</description>
          <rangeTypeName>org.cuteforce.type.Mrs</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.cuteforce.type.Mrs</name>
      <description>The semantics of a derivation, in Minimal Recursion Semantics. It has the offsets of the sentence.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>top</name>
          <description>The handle above all others, or null.</description>
          <rangeTypeName>org.cuteforce.type.Variable</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>index</name>
          <description>The main eventuality, or null.</description>
          <rangeTypeName>org.cuteforce.type.Variable</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>predications</name>
          <description>The RELS, in the grammar's order.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
          <elementType>org.cuteforce.type.Predication</elementType>
        </featureDescription>
        <featureDescription>
          <name>handleConstraints</name>
          <description>The HCONS.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
          <elementType>org.cuteforce.type.VariableConstraint</elementType>
        </featureDescription>
        <featureDescription>
          <name>individualConstraints</name>
          <description>The ICONS.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
          <elementType>org.cuteforce.type.VariableConstraint</elementType>
        </featureDescription>
        <featureDescription>
          <name>rank</name>
          <description>The rank of the derivation that it belongs to; 0 for the best.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>predicted</name>
          <description>Whether it was composed without a grammar. Then no derivation points to it.</description>
          <rangeTypeName>uima.cas.Boolean</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.cuteforce.type.Predication</name>
      <description>An elementary predication, over the words that contribute it.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>predicate</name>
          <description>The predicate, such as _term_n_of or named.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>constant</name>
          <description>The CARG, such as the spelling of a name, or null.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>label</name>
          <description>The handle that gives its place in the scope tree.</description>
          <rangeTypeName>org.cuteforce.type.Variable</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>arguments</name>
          <description>Its arguments, in order, ARG0 among them.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
          <elementType>org.cuteforce.type.Argument</elementType>
        </featureDescription>
        <featureDescription>
          <name>anchored</name>
          <description>Whether the grammar ties it to words. If not, it has the offsets of the sentence.</description>
          <rangeTypeName>uima.cas.Boolean</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>rank</name>
          <description>The rank of the derivation that it belongs to; 0 for the best.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.cuteforce.type.Argument</name>
      <description>A role of a predication. It has the offsets of its target, or of its source if it has no target.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>role</name>
          <description>The role, such as ARG1 or RSTR.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>variable</name>
          <description>The variable that fills the role.</description>
          <rangeTypeName>org.cuteforce.type.Variable</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>source</name>
          <description>The predication that has the role.</description>
          <rangeTypeName>org.cuteforce.type.Predication</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>target</name>
          <description>The predication that introduces the variable or, for a handle, represents its scope; null if the argument is not expressed.</description>
          <rangeTypeName>org.cuteforce.type.Predication</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>rank</name>
          <description>The rank of the derivation that it belongs to; 0 for the best.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.cuteforce.type.Variable</name>
      <description>A variable of an MRS, such as x3. All its mentions point to the same one.</description>
      <supertypeName>uima.cas.TOP</supertypeName>
      <features>
        <featureDescription>
          <name>sort</name>
          <description>What it stands for, such as e (eventuality), x (instance) or h (handle).</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>number</name>
          <description>Its number in the MRS.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>propertyNames</name>
          <description>The names of its properties, such as NUM.</description>
          <rangeTypeName>uima.cas.StringArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>propertyValues</name>
          <description>The value for each name, such as sg.</description>
          <rangeTypeName>uima.cas.StringArray</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.cuteforce.type.VariableConstraint</name>
      <description>A relation between two handles, such as h5 qeq h7, or two individuals, such as e2 topic x3.</description>
      <supertypeName>uima.cas.TOP</supertypeName>
      <features>
        <featureDescription>
          <name>left</name>
          <description>The first variable; of handles, the higher.</description>
          <rangeTypeName>org.cuteforce.type.Variable</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>relation</name>
          <description>The name of the relation.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>right</name>
          <description>The second variable; of handles, the lower.</description>
          <rangeTypeName>org.cuteforce.type.Variable</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
  </types>
</typeSystemDescription>
