#pragma once

#include <QString>

class QMimeData;

namespace polycalc {

/// The text to put in a field. Where rich text has superscripts, subscripts or formulas, they are spelled out.
QString pastedTextOf(const QMimeData& data);

} // namespace polycalc
