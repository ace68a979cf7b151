#pragma once

#include "tests/support/modelling.h"

#include <QAbstractButton>
#include <QApplication>
#include <QFileDialog>
#include <QLineEdit>

namespace polycalc::tests {

/// These dialogs wait inside the call that opens them, so a timer has to answer.
template <typename Dialog>
void answering(const std::function<void()>& open, const std::function<void(Dialog&)>& answer) {
    QTimer timer;
    timer.callOnTimeout([&] {
        if (auto* dialog = qobject_cast<Dialog*>(QApplication::activeModalWidget())) {
            timer.stop();
            answer(*dialog);
        }
    });
    timer.start(10);
    open();
    if (!eventually([&timer] { return !timer.isActive(); })) {
        throw std::runtime_error("no dialog appears");
    }
}

inline void acceptWithName(QDialog& dialog, const QString& path) {
    dialog.findChild<QLineEdit*>(QStringLiteral("fileNameEdit"))->setText(path);
    dialog.accept();
}

inline void naming(const QString& path, const std::function<void()>& open) {
    answering<QFileDialog>(open, [&path](QDialog& dialog) { acceptWithName(dialog, path); });
}

inline void pressButton(const QWidget& dialog, QStringView text) {
    for (QAbstractButton* button : dialog.findChildren<QAbstractButton*>()) {
        if (button->text().remove(u'&') == text) {
            button->click();
            return;
        }
    }
    throw std::runtime_error("there is no button " + text.toString().toStdString());
}

} // namespace polycalc::tests
