format: 1
code: bs5950-1
title: BS 5950-1
edition: "2000"
extends: steel-joint

assumptions:
  - en: A stated fy is the design strength py. The strengths of bolts, and all bearing strengths, go by grade.
    tr: Verilen fy, tasarım dayanımı py sayılır. Bulon dayanımları ve tüm ezilme dayanımları sınıfa göre alınır.
  - en: Unless prying_computed is set, the joint meets the conditions of the simple method for bolts in tension.
    tr: prying_computed seçilmedikçe birleşim, çekmedeki bulonlar için basit yöntemin koşullarını sağlar.
  - en: Slip is checked under the factored loads, also where it is to be prevented only in service.
    tr: Kayma, yalnızca kullanımda önlenecek olsa da katsayılı yükler altında denetlenir.
  - en: A stated preload is the minimum shank tension of the bolt's standard. Class 8.8 counts as the general grade.
    tr: Verilen önçekme, bulon standardındaki en küçük gövde çekme kuvvetidir. 8.8 sınıfı genel sınıf sayılır.
  - en: Unprotected weathering steel counts as exposed to corrosion, and every edge as unstiffened.
    tr: Korumasız hava koşullarına dayanıklı çelik korozyona açık, her kenar da rijitleştirilmemiş sayılır.
  - en: An angle or section with xbar of 0 is connected through all of its parts.
    tr: xbar değeri 0 olan korniyer veya profil tüm parçalarından bağlıdır.

not_covered:
  - en: Whether the stated slip factor suits the class of surface; slip.surface does not lower it
    tr: Verilen sürtünme katsayısının yüzey sınıfına uygunluğu; slip.surface bu katsayıyı düşürmez
  - {en: "Welds, pins, rivets and countersunk bolts", tr: "Kaynaklar, pimler, perçinler ve havşa başlı bulonlar"}
  - en: The greatest sizes of oversize holes and slots, and kidney-shaped slots
    tr: Büyük ve oval deliklerin en büyük boyutları ile böbrek biçimli delikler
  - en: Slip under tension, and the higher capacities of preloaded bolts after they slip
    tr: Çekme altında kayma ve önçekmeli bulonların kaydıktan sonraki daha yüksek dayanımları
  - en: Shear lag, a ply in shear across its axis, and punching of head or nut
    tr: Gerilme düzensizliği, eksenine dik kesme alan levha ve baş veya somunun zımbalaması
