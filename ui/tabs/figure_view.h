#pragma once

#include "core/steps/working.h"

class QWidget;

namespace polycalc {

/// A figure with its caption.
QWidget* figureView(const steps::Figure& figure);

} // namespace polycalc
