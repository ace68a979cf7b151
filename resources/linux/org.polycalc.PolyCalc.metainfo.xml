<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.polycalc.PolyCalc</id>
  <metadata_license>MIT</metadata_license>
  <project_license>MIT</project_license>
  <name>PolyCalc</name>
  <summary>Exact answers for polynomials, with the working and a plot</summary>
  <description>
    <p>
      Type or paste polynomials as you find them, press an operation, and get the exact answer, typeset.
      Where an input could mean two things, PolyCalc asks instead of guessing. It works offline.
    </p>
    <ul>
      <li>Expand, divide, factor, derive, integrate and solve, in any number of variables</li>
      <li>Follow the steps, or have the first mistake in your own working found</li>
      <li>Explore the plot, and make worksheets as PDF</li>
    </ul>
  </description>
  <launchable type="desktop-id">org.polycalc.PolyCalc.desktop</launchable>
  <provides>
    <binary>polycalc</binary>
    <binary>polycalc-cli</binary>
    <mediatype>application/x-polycalc+json</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
