# Few clause numbers are established, so most rules cite their topic.
format: 1
code: ts647
title: TS 647
edition: allowable stress design
extends: timber-section

guards:
  strength: {valid: [load_level_fits, properties_are_tabulated]}
  service: {valid: [load_level_fits, properties_are_tabulated]}

assumptions:
  - en: These rules come from lecture slides on TS 647, not from the text of the standard.
    tr: Kurallar standardın metninden değil, TS 647 üzerine ders sunumlarından alınmıştır.
  - en: >-
      Loads are unfactored, and every case is checked for both stress and deflection. EY is dead, imposed and snow load;
      EIY adds wind, earthquake or braking.
    tr: >-
      Yükler katsayısızdır; her durum hem gerilme hem sehim için denetlenir. EY öz ağırlık, hareketli yük ve kardır;
      EİY bunlara rüzgâr, deprem veya fren yükünü ekler.
  - en: >-
      A pass under EIY is not enough: EY must be checked too, without the 15 % increase. Only the cases that are given
      were checked.
    tr: >-
      EİY altında yeterlilik tek başına yetmez: EY de %15 artırma olmadan denetlenmelidir. Yalnızca verilen yük
      durumları denetlenmiştir.
  - en: Holes less than 15 cm clear apart along the member are counted in one section. Shear acts on the net area.
    tr: Temiz mesafesi 15 cm'den az olan delikler aynı kesitte sayılmıştır. Makaslama faydalı alana etkir.
  - en: The timber is dry and sheltered. Beams are held against lateral buckling.
    tr: Ahşap kuru ve korunaklıdır. Kirişler yanal burkulmaya karşı tutulmuştur.
  - en: Load sharing, camber, a short duration of load and the position of a bearing earn nothing.
    tr: Yük paylaşımı, ters sehim, kısa yük süresi ve mesnedin konumu kazanç sağlamaz.

not_covered:
  - en: Lateral buckling, torsion, notches, creep and vibration
    tr: Yanal burkulma, burulma, çentikler, sünme ve titreşim
  - en: Reductions for moisture, and any higher allowance for round timber, continuous beams or bearing at an angle
    tr: Nem azaltmaları ile yuvarlak ahşap, sürekli kiriş veya açılı ezilme için daha yüksek emniyet gerilmeleri
  - en: Glulam, materials other than softwood, oak and beech, and least dimensions
    tr: Lamine ahşap; iğne yapraklılar, meşe ve kayın dışındaki malzemeler; en küçük boyutlar
