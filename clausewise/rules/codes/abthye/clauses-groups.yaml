# The regulation's own numbers for rules that it shares with EN 1995-1-1.
tables:
  row_exponents: {clause: Table 4.21, basis: printed}

values:
  n_ef_nails: {clause: Eq 4.254}
  n_ef_bolts: {clause: Table 4.17}
  n_ef_rings: {clause: Table 4.17}
  n_ef: {clause: Table 4.17}
  n_ef_all: {clause: Eq 4.242, basis: printed}
  F_v_0_Rd: {clause: Eq 4.241}
  F_c_Rd: {clause: Eq 4.243}
  F_row_Rd: {clause: "Eq 4.241, 4.242", basis: printed}

checks:
  row: {clause: "Eq 4.241, 4.242", basis: printed}
