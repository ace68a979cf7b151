#pragma once

#include "core/syntax/expression.h"

#include <QString>
#include <functional>

class QListView;
class QModelIndex;

namespace polycalc {

struct TypesetLine {
    QString words;
    Expression formula;
    bool isQuiet = false;
};
using LinesOfRow = std::function<std::vector<TypesetLine>(const QModelIndex&)>;

/// Paints each row of a list as lines of mathematics, cut short with … where they do not fit.
/// Every row has the same number of lines, and so the same height.
void setUpTypesetList(QListView& list, int lineCount, LinesOfRow linesOf);

} // namespace polycalc
