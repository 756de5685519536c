tables:
  beam_lengths:
    title: {en: Effective length over the span, tr: Etkili boyun açıklığa oranı}
    clause: Table 6.1
    basis: cross-checked
    keys: {beam_case: text}
    gives: {K_beam: "-"}
    rows:
      - [constant-moment, 1.0]
      - [uniform, 0.9]
      - [central-point, 0.8]
      - [cantilever-uniform, 0.5]
      - [cantilever-tip, 0.8]
  further_beam_lengths:
    title: {en: Effective length over the span, tr: Etkili boyun açıklığa oranı}
    clause: lecture slides, beyond Table 6.1
    basis: printed
    keys: {beam_case: text}
    gives: {K_beam_further: "-"}
    rows:
      - [quarter-points, 0.96]
      - [opposite-end-moments, 0.76] # M at one end and M/2 the other way at the other
      - [one-end-moment, 0.53]
      - [fixed-uniform, 0.78]
      - [fixed-central-point, 0.64]
      - [held-at-mid-span, 0.28]

values:
  l_ef_centroid:
    title: {en: Effective length with the load at the centroid, tr: Yük ağırlık merkezindeyken etkili boy}
    clause: Table 6.1
    basis: cross-checked
    unit: mm
    cases:
      - when: beam_case in ['constant-moment', 'uniform', 'central-point', 'cantilever-uniform', 'cantilever-tip']
        formula: K_beam * L_member
      - {formula: K_beam_further * L_member, clause: beyond Table 6.1, basis: printed}
  l_ef:
    title: {en: Length for lateral buckling, tr: Yanal burkulma boyu}
    clause: Table 6.1
    basis: cross-checked
    unit: mm
    cases:
      - {when: not given(beam_case), formula: l_ef_stated, clause: as stated, basis: derived}
      - {when: load_at == 'centroid', formula: l_ef_centroid}
      - {when: load_at == 'compression-edge', formula: "l_ef_centroid + 2 * max(width, depth)"}
      # A cantilever's tension edge is its top, where a load helps it to tip.
      - when: beam_case in ['cantilever-uniform', 'cantilever-tip']
        formula: l_ef_centroid + 2 * max(width, depth)
        basis: derived
      - formula: max(l_ef_centroid - 0.5 * max(width, depth), 0)
