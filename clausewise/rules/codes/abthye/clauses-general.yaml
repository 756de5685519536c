# The regulation's own numbers for rules that it shares with EN 1995-1-1.
conditions:
  as_nail: {clause: 4.11.3.1, basis: printed}

values:
  t_pen: {clause: Fig 4.83}
  t_b: {clause: Fig 4.83}
  layout: {clause: Table 4.20}
  F_d: {clause: "Eq 4.251a, b"}
  V_d: {clause: "Eq 4.251a, b"}
  M_d: {clause: "Eq 4.251a, b"}
  share: {clause: 4.11}
