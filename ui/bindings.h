#pragma once

#include <QObject>

namespace polycalc {

/// Calls `update` now, and on each signal for as long as `context` lives.
void callNowAndOn(const auto& sender, auto signal, const QObject* context, auto update) {
    update();
    QObject::connect(&sender, signal, context, update);
}

/// Makes a button or an action checkable, and asks `isChecked` now and on each signal.
void bindChecked(auto* control, const auto& sender, auto signal, auto isChecked) {
    control->setCheckable(true);
    callNowAndOn(sender, signal, control, [control, isChecked] { control->setChecked(isChecked()); });
}

} // namespace polycalc
