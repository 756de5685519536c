format: 1
code: ts647-ey-eiy
title: TS 647 EY, EİY
extends: ey-eiy

values:
  additional: {basis: printed, formula: "type in ['wind', 'seismic', 'braking']"}

combinations:
  EY: {basis: printed}
  EIY:
    basis: cross-checked
    terms: [all: {permanent: 1}, any: {main: 1}, one: {additional: 1}]
