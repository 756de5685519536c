format: 1
code: cythye2016-loads
abstract: true
edition: 2016, amended 2018
extends: action-types
reversible: [seismic]

values:
  k_E:
    clause: 5.3, with TBDY 2018
    basis: cross-checked
    formula: 0.3 if seismic_vertical else 1
    title: {en: Part of the earthquake action in E, tr: Deprem etkisinin E içindeki payı}

assumptions:
  - en: A vertical earthquake counts only if it is given as a seismic action with direction z.
    tr: Düşey deprem yalnızca z doğrultulu bir deprem etkisi olarak verilmişse hesaba katılır.
