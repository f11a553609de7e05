<?xml version="1.0" encoding="UTF-8"?>
<schemalist gettext-domain="garboard">
  <schema id="org.garboard.Garboard" path="/org/garboard/Garboard/">
    <key name="units" type="s">
      <choices>
        <choice value="metric"/>
        <choice value="imperial"/>
      </choices>
      <default>"metric"</default>
      <summary>Units in which values are shown</summary>
    </key>
    <key name="style" type="s">
      <choices>
        <choice value="system"/>
        <choice value="light"/>
        <choice value="dark"/>
      </choices>
      <default>"system"</default>
      <summary>Light or dark style</summary>
    </key>
    <key name="handles" type="b">
      <default>true</default>
      <summary>Whether the lines plan shows handles to drag</summary>
    </key>
    <key name="sectional-areas" type="b">
      <default>true</default>
      <summary>Whether the lines plan shows the sectional area curve</summary>
    </key>
    <key name="diagonals" type="b">
      <default>false</default>
      <summary>Whether the lines plan always shows the diagonals</summary>
    </key>
    <key name="whole-vessel" type="b">
      <default>false</default>
      <summary>Whether the lines plan makes room for all of a keel or a house</summary>
    </key>
    <key name="all-figures" type="b">
      <default>false</default>
      <summary>Whether the list of all figures is open</summary>
    </key>
    <key name="watched-figures" type="as">
      <default>["displacement", "lwl", "bwl", "draft", "cp", "lcb_percent", "wsa", "gm"]</default>
      <summary>The results that are shown under the lines plan</summary>
    </key>
    <key name="recent-files" type="as">
      <default>[]</default>
      <summary>The designs that were opened or saved last</summary>
    </key>
    <key name="window-size" type="(ii)">
      <default>(1400, 850)</default>
      <summary>Width and height of the window</summary>
    </key>
    <key name="window-maximised" type="b">
      <default>false</default>
      <summary>Whether the window is maximised</summary>
    </key>
    <key name="panel-width" type="i">
      <default>330</default>
      <summary>Width of the panel of parameters</summary>
    </key>
    <key name="dividers" type="a{sd}">
      <default>{}</default>
      <summary>Where the dividers between panes were put, as shares of the room</summary>
    </key>
  </schema>
</schemalist>
