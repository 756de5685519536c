format: 1
code: tm5-809
title: TM 5-809
edition: undated, as Table 3.34 of the floor chapter quotes it
extends: dowel-sizes

assumptions:
  - en: The sizes have not been compared with TM 5-809 itself.
    tr: Boyutlar TM 5-809'un kendisiyle karşılaştırılmamıştır.

not_covered:
  - en: The spacing of the dowels, which the table does not quote from this manual
    tr: Tablonun bu yayın için vermediği dovıl aralığı

tables:
  sizes:
    title: {en: Recommended size, tr: Önerilen boyut}
    clause: Floor chapter Table 3.34
    basis: unconfirmed
    keys: {h_row: mm}
    gives: {d_min: mm, L_min: mm}
    rows:
      - [125, 19, 380]
      - [150, 19, 380]
      - [175, 19, 380]
      - [200, 25, 410]
      - [225, 25, 410]
      - [250, 25, 410]
      - [275, 25, 410]
      - [300, 32, 460]

checks:
  dowel-spacing:
    basis: printed
    not_required:
      en: the table gives no spacing for TM 5-809, so the spacing is not checked
      tr: tablo TM 5-809 için aralık vermez; aralık denetlenmemiştir
