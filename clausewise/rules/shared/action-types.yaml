# The classes of action that combination rules name in their terms.
format: 1
code: action-types
kind: combinations
abstract: true

values:
  permanent: {clause: classification, basis: derived, formula: type == 'permanent'}
  roof:
    clause: classification
    basis: derived
    formula: type == 'roof' or (type == 'imposed' and given(category) and category == 'H')
  imposed: {clause: classification, basis: derived, formula: type == 'imposed' and not roof}
  snow: {clause: classification, basis: derived, formula: type == 'snow'}
  rain: {clause: classification, basis: derived, formula: type == 'rain'}
  wind: {clause: classification, basis: derived, formula: type == 'wind'}
  accidental: {clause: classification, basis: derived, formula: type == 'accidental'}
  seismic: {clause: classification, basis: derived, formula: type == 'seismic'}
  seismic_vertical: {clause: classification, basis: derived, formula: seismic and given(direction) and direction == 'z'}
  seismic_horizontal: {clause: classification, basis: derived, formula: seismic and not seismic_vertical}

assumptions:
  - en: Actions may act together unless they share an exclusive label. Horizontal earthquakes add up in full.
    tr: Aynı exclusive etiketini taşımayan etkiler birlikte etkiyebilir. Yatay deprem etkileri tam değerleriyle toplanır.
