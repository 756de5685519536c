# The two loadings of the Turkish allowable-stress standards.
format: 1
code: ey-eiy
abstract: true
extends: action-types
reversible: [seismic]

values:
  main: {clause: classification, basis: derived, formula: imposed or roof or snow}
  additional: {clause: classification, basis: derived, formula: "type in ['wind', 'seismic', 'braking', 'temperature']"}

combinations:
  EY:
    clause: main loads
    basis: unconfirmed
    loading: EY
    level: unfactored
    terms: [all: {permanent: 1}, any: {main: 1}]
  EIY:
    clause: main and additional loads
    basis: unconfirmed
    loading: EIY
    level: unfactored
    terms: [all: {permanent: 1}, any: {main: 1}, some: {additional: 1}]
