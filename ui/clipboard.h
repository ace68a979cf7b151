#pragma once

#include <QByteArray>
#include <string>

class QMimeData;

namespace polycalc {

/// The same mathematics for each kind of program that may paste it. What is empty is not offered.
/// It holds the bytes that they will get, so that any thread can do the converting.
struct ClipboardContent {
    explicit ClipboardContent(const std::string& plain, const std::string& markup = {});

    QByteArray text;
    QByteArray html;
    QByteArray mathMl;
};

void putOnClipboard(const ClipboardContent& clip);

/// Whether PolyCalc copied it, so that its plain text is the exact one.
bool isOwnContent(const QMimeData& data);

} // namespace polycalc
