# Revision A of a canopy, as first submitted. docs/review.md follows it through a review.
format: 1
project: {name: Loading bay canopy, number: 2431, revision: A, date: 2026-11-30}

defaults:
  kind: steel-bolted
  code: en1993-1-8
  exposure: exposed
  member: tension
  bolt: {size: M20, grade: 8.8, threads: included}
  shear_planes: 1

items:
  - id: B1
    title: Brace to gusset
    pattern: {n1: 2, n2: 2, p1: 70, p2: 60}
    plies: [{name: flat, thickness: 10, steel: S275, e1: 22, e2: 40, edge: sheared}]
    loads: [{name: ULS, Vx: 120}]

  - id: T1
    title: Tie splice
    pattern: {n1: 2, n2: 2, p1: 80, p2: 80}
    plies: [{name: tie, thickness: 15, steel: S355, e1: 60, e2: 50, edge: sheared}]
    loads: [{name: ULS, Vx: 420}]

  - id: G1
    title: Gutter bracket
    pattern: {n1: 2, n2: 1, p1: 70}
    plies: [{name: bracket, thickness: 8, steel: S275, e1: 40, e2: 75, edge: sheared}]
    loads: [{name: ULS, Vx: 30}]
