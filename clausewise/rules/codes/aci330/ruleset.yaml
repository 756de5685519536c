format: 1
code: aci330
title: ACI 330
edition: undated, as Table 3.34 of the floor chapter quotes it
extends: dowel-sizes

tables:
  diameters:
    title: {en: Recommended diameter and spacing, tr: Önerilen çap ve aralık}
    clause: Floor chapter Table 3.34
    basis: cross-checked
    keys: {h_row: mm}
    gives: {d_min: mm, s_max: mm}
    rows:
      - [125, 16, 305]
      - [150, 19, 305]
      - [175, 22, 305]
      - [200, 25, 305]
      - [225, 28, 305]
      - [250, 32, 305]
      - [275, 35, 305, printed]
      - [300, 38, 305, printed]
  lengths:
    title: {en: Recommended length, tr: Önerilen boy}
    clause: Floor chapter Table 3.34
    basis: cross-checked
    keys: {h_row: mm}
    gives: {L_min: mm}
    rows:
      - [125, 305]
      - [150, 355]
      - [175, 355]
      - [200, 355]
      - [225, 410]
      - [250, 460, printed]
      - [275, 460, printed]
      - [300, 510, printed]
  embedments:
    title: {en: Least embedment, tr: Minimum gömme boyu}
    clause: Floor chapter Table 3.34
    basis: printed
    keys: {h_row: mm}
    gives: {L_e_min: mm}
    rows:
      - [125, 130]
      - [150, 155]
      - [175, 155]
      - [200, 155]
      - [225, 180]
      - [250, 190]
      - [275, 205]
      - [300, 230]

checks:
  dowel-embedment:
    basis: printed
    applies: is_dowelled
    valid: is_round
    require: L_e >= L_e_min
