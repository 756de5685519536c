defaults:
  slab: {thickness: 200, fck: 32}
  opening: 10
  dowel: {shape: plate, width: 100, thickness: 8, length: 150, fy: 355, bursting: 40}
examples:
  - name: no declared bursting resistance
    source: The rule is not confirmed.
    item: {dowel: {bursting: null}, loads: [{name: ULS, P: 30.0}]}
    expect: {status: incomplete, checks: {dowel-bearing: {status: pass}, dowel-punching: {status: incomplete}}}
  - name: a load on the joint
    source: The rule for sharing it is not known.
    item: {loads: [{name: ULS, W: 50}]}
    expect: {checks: {dowel-shear: {status: out-of-scope}}}
  - name: a service load as well
    source: Nothing checks it.
    item: {loads: [{name: ULS, P: 20.0}, {name: SLS, situation: service, P: 10}]}
    expect: {status: incomplete, checks: {unchecked-deflection: {status: out-of-scope}}}
  - name: allowable-stress loads
    source: The loads must be factored.
    item: {loads: [{name: ULS, P: 20.0, loading: EY}]}
    expect: {checks: {dowel-shear: {status: out-of-scope}}}
  - name: wheels
    source: They are service loads.
    item: {wheels: [{load: 40, at: 0}, {load: 40, at: 1830}], loads: [{name: ULS, P: 20.0}]}
    expect: {status: incomplete, checks: {unchecked-wheels: {status: out-of-scope}}}
