#pragma once

#include <functional>

class QString;
class QWidget;

namespace polycalc {

/// Does `work` on another thread, and throws what it throws. If it takes long, a dialog shows `label` meanwhile, and
/// the window goes on painting.
void waitFor(QWidget& window, const QString& label, const std::function<void()>& work);

} // namespace polycalc
