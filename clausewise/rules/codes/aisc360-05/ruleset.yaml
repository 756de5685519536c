format: 1
code: aisc360-05
title: AISC 360-05
edition: "2005"
extends: aisc360-16

assumptions:
  - en: A rule that cites AISC 360-16 is borrowed from that edition.
    tr: AISC 360-16'ya atıf yapan kurallar o baskıdan alınmıştır.

not_covered:
  - en: Shear in bolts other than A325 and A490, in long joints, and through fillers over 15 mm (5/8 in)
    tr: A325 ve A490 dışındaki bulonlarda, uzun birleşimlerde ve 15 mm'den (5/8 in) kalın beslemede kesme
  - en: Slip with oversize holes or with slots along the force, and the pretension of A325 bolts over 1 in
    tr: Büyük delikte veya kuvvete paralel oval delikte kayma ve 1 inçten büyük A325 bulonların önçekmesi
