#pragma once

#include <string>

class QMimeData;

namespace polycalc {

/// The same mathematics for each kind of program that may paste it. What is empty is not offered.
struct Clip {
    std::string text;
    std::string html{};
    std::string mathMl{};
};

void putOnClipboard(const Clip& clip);

/// Whether PolyCalc copied it, so that its plain text is the exact one.
bool isOwnClip(const QMimeData& data);

} // namespace polycalc
