defaults: {slab: {thickness: 200}, opening: 6, dowel: {shape: round, size: 32, length: 500, spacing: 300}}
examples:
  - name: a square bar
    source: The table gives diameters.
    item: {dowel: {shape: square}}
    expect: {checks: {dowel-size: {status: out-of-scope}}}
  - name: wheels
    source: The table checks no load.
    item: {wheels: [{load: 40, at: 0}, {load: 40, at: 1830}]}
    expect: {status: incomplete, checks: {unchecked-wheels: {status: out-of-scope}}}
  - name: loads
    source: The table checks no load.
    item: {loads: [{name: ULS, P: 5}]}
    expect: {status: incomplete, checks: {unchecked-loads: {status: out-of-scope}}}
  - name: loads set aside
    source: Detailing needs no loads.
    item: {scope: detailing, loads: [{name: ULS, P: 5}]}
    expect: {status: pass}
  - name: tie bars
    source: The table is for dowels.
    item: {tie: {d: 12}}
    expect: {status: incomplete, checks: {unchecked-ties: {status: out-of-scope}}}
  - name: a limit on deflection
    source: The table gives no deflection.
    item: {deflection_limit: 1}
    expect: {status: incomplete, checks: {unchecked-deflection: {status: out-of-scope}}}
