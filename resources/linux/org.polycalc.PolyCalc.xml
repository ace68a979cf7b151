<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-polycalc+json">
    <comment>PolyCalc calculations</comment>
    <comment xml:lang="es">cálculos de PolyCalc</comment>
    <comment xml:lang="pt">cálculos do PolyCalc</comment>
    <sub-class-of type="application/json"/>
    <icon name="org.polycalc.PolyCalc"/>
    <glob pattern="*.polycalc"/>
  </mime-type>
</mime-info>
