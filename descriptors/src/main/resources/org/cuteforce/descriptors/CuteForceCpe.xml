<?xml version="1.0" encoding="UTF-8"?>
<!-- Parses the files below the folder "in" into the folder "out". Copy it, and change the values. -->
<cpeDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <collectionReader>
    <collectionIterator>
      <descriptor>
        <import name="org.cuteforce.descriptors.CuteForceTextReader"/>
      </descriptor>
      <configurationParameterSettings>
        <nameValuePair>
          <name>sourceLocation</name>
          <value><string>in</string></value>
        </nameValuePair>
        <nameValuePair>
          <name>patterns</name>
          <value><array><string>**/*</string></array></value>
        </nameValuePair>
        <nameValuePair>
          <name>language</name>
          <value><string>en</string></value>
        </nameValuePair>
      </configurationParameterSettings>
    </collectionIterator>
  </collectionReader>
  <casProcessors casPoolSize="6" processingUnitThreadCount="4">
    <casProcessor deployment="integrated" name="CuteForcePipeline">
      <descriptor>
        <import name="org.cuteforce.descriptors.CuteForcePipeline"/>
      </descriptor>
      <configurationParameterSettings>
        <nameValuePair>
          <name>writeConstituent</name>
          <value><boolean>false</boolean></value>
        </nameValuePair>
      </configurationParameterSettings>
      <deploymentParameters/>
      <errorHandling>
        <errorRateThreshold action="terminate" value="0/1000"/>
        <maxConsecutiveRestarts action="terminate" value="0"/>
        <timeout max="0" default="-1"/>
      </errorHandling>
      <checkpoint batch="10000"/>
    </casProcessor>
    <casProcessor deployment="integrated" name="CuteForceWriter">
      <descriptor>
        <import name="org.cuteforce.descriptors.CuteForceWriter"/>
      </descriptor>
      <configurationParameterSettings>
        <nameValuePair>
          <name>targetLocation</name>
          <value><string>out</string></value>
        </nameValuePair>
        <nameValuePair>
          <name>format</name>
          <value><string>udx</string></value>
        </nameValuePair>
      </configurationParameterSettings>
      <deploymentParameters/>
      <errorHandling>
        <errorRateThreshold action="terminate" value="0/1000"/>
        <maxConsecutiveRestarts action="terminate" value="0"/>
        <timeout max="0" default="-1"/>
      </errorHandling>
      <checkpoint batch="10000"/>
    </casProcessor>
  </casProcessors>
  <cpeConfig>
    <numToProcess>-1</numToProcess>
    <deployAs>immediate</deployAs>
    <checkpoint batch="0" time="300000ms"/>
    <timerImpl/>
  </cpeConfig>
</cpeDescription>
