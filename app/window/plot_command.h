#pragma once

#include <QStringList>

namespace polycalc {

/// polycalc --plot FILE P [Q]: writes the file, and returns the exit status.
int writePlot(const QString& path, const QStringList& operands);

} // namespace polycalc
