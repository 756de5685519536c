parameters:
  use_6_32:
    title: {en: Use (6.32) for every material, tr: Her malzeme için (6.32) kullanılsın}
    clause: 6.3.3
    basis: derived
    value: false

conditions:
  edge_is_free:
    title: {en: The compression edge is not held throughout, tr: Basınç kenarı boydan boya tutulmamış}
    clause: 6.3.3(5)
    basis: derived
    holds: not edge_is_held
    otherwise: {en: the compression edge is held throughout, tr: basınç kenarı boydan boya tutulmuş}
  y_is_strong:
    title: {en: y is the strong axis, tr: Güçlü eksen y}
    clause: 6.3.3
    basis: derived
    quiet: true
    holds: h > b
    otherwise:
      en: the moment about the stiffer axis must be My; exchange b and h
      tr: güçlü eksen etrafındaki moment My olmalıdır; b ile h'yi değiştirin
  can_move_sideways:
    title: {en: The member is not held sideways throughout, tr: Eleman yanal olarak boydan boya tutulmamış}
    clause: 6.3.3
    basis: derived
    holds: L_z > 0 or (not is_round and h > b and l_ef > 0)
    otherwise: {en: the member is held sideways throughout, tr: eleman yanal olarak boydan boya tutulmuş}
  tips_under_both_moments:
    title: {en: Both moments act on a beam that can tip, tr: Yanal burkulabilen kirişte iki moment birlikte etkiyor}
    clause: 6.3.3
    basis: derived
    holds: Mz != 0 and is_bent_y and k_crit < 1
    otherwise:
      en: one moment acts alone, or lateral buckling takes nothing from the strength
      tr: tek moment etkiyor veya yanal burkulma dayanımı azaltmıyor
  biaxial_sum_holds:
    title: {en: The plain sum of the ratios holds, tr: Oranların düz toplamı sağlanıyor}
    clause: statics
    basis: derived
    quiet: true
    holds: c_buckling + m_y / k_crit + m_z <= 1
    otherwise:
      en: the plain sum exceeds 1, and the standard gives no rule for lateral buckling under both moments
      tr: düz toplam 1'i aşıyor ve standart iki moment altında yanal burkulma için kural vermiyor

values:
  edge_is_held:
    title: {en: The compression edge is held throughout, tr: Basınç kenarı boydan boya tutulmuş}
    clause: 6.3.3(5)
    basis: derived
    quiet: true
    cases:
      - {when: l_ef == 0, formula: true, basis: unconfirmed}
      - formula: false
  G_0_05:
    title: {en: Fifth-percentile shear modulus, tr: Karakteristik kayma modülü}
    clause: material
    basis: cross-checked
    unit: MPa
    positive: true
    cases:
      - {when: given(G_0_05_stated), formula: G_0_05_stated, basis: derived}
      - when: product == 'glulam' and has_class and not given(G_mean_stated)
        formula: 540 MPa
        clause: EN 14080:2013
      - formula: G_mean * E_0_05 / E_0_mean
  I_tor:
    title: {en: Torsion constant, tr: Burulma atalet momenti}
    clause: elastic torsion
    basis: printed
    unit: mm4
    positive: true
    formula: h * b^3 / 3 * (1 - 0.63 * b / h)
  sigma_m_crit:
    title: {en: Critical bending stress, tr: Kritik eğilme gerilmesi}
    clause: (6.31)
    basis: cross-checked
    unit: MPa
    positive: true
    cases:
      - when: use_6_32 or (product == 'softwood' and not given(G_0_05_stated) and not given(G_mean_stated))
        formula: 0.78 * b^2 * E_0_05 / (h * l_ef)
        clause: (6.32)
      - formula: pi * sqrt(E_0_05 * I_z * G_0_05 * I_tor) / (l_ef * W_y)
  lambda_rel_m:
    title: {en: Relative slenderness in bending, tr: Eğilmede bağıl narinlik}
    clause: (6.30)
    basis: cross-checked
    formula: sqrt(f_m_k / sigma_m_crit)
  k_crit:
    title: {en: Lateral buckling factor, tr: Yanal burkulma katsayısı}
    clause: (6.34)
    basis: cross-checked
    positive: true
    cases:
      - {when: is_round or h <= b, formula: 1, basis: derived}
      - {when: l_ef == 0, formula: 1, clause: 6.3.3(5), basis: unconfirmed}
      - {when: lambda_rel_m <= 0.75, formula: 1}
      - {when: lambda_rel_m <= 1.4, formula: 1.56 - 0.75 * lambda_rel_m}
      - formula: 1 / lambda_rel_m^2
  c_buckling:
    title: {en: "Ratio of compression, with buckling", tr: Burkulmalı basınç oranı}
    clause: 6.3.2
    basis: derived
    formula: sigma_c_0_d / (min(k_c_y, k_c_z) * f_c_0_d) if in_compression else 0

checks:
  lateral-buckling:
    title: {en: Lateral buckling, tr: Yanal burkulma}
    clause: 6.3.3 (6.33)
    basis: printed
    applies: [is_ultimate, bent_about_strong_axis, edge_is_free]
    valid: y_is_strong
    require: sigma_m_y_d <= k_crit * f_m_y_d
  lateral-buckling-compression:
    title: {en: Lateral buckling with compression, tr: Basınç altında yanal burkulma}
    clause: 6.3.3 (6.35)
    basis: printed
    applies: [is_ultimate, in_compression, is_bent_y, can_move_sideways]
    require: (m_y / k_crit)^2 + sigma_c_0_d / (k_c_z * f_c_0_d) <= 1
  lateral-buckling-biaxial:
    title: {en: Lateral buckling under both moments, tr: İki eksenli eğilmede yanal burkulma}
    clause: statics
    basis: derived
    applies: [is_ultimate, tips_under_both_moments]
    valid: biaxial_sum_holds
    require: c_buckling + m_y / k_crit + m_z <= 1
    note:
      en: The standard gives no interaction. The plain sum is on the safe side, so it can show a pass but not a failure.
      tr: Standart etkileşim vermez. Düz toplam güvenli taraftadır; yeterliliği gösterebilir, yetersizliği gösteremez.
