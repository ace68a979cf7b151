#include "ui/input/bracket_partner.h"

#include "ui/input/folded_text.h"

namespace polycalc {
namespace {

constexpr QStringView opening = u"([{（［｛";
constexpr QStringView closing = u")]}）］｝";

int depthChangeOf(QChar character) {
    return static_cast<int>(opening.contains(character)) - static_cast<int>(closing.contains(character));
}

qsizetype shapeOf(QChar bracket) {
    return std::max(opening.indexOf(bracket), closing.indexOf(bracket)) % 3;
}

} // namespace

std::optional<std::pair<int, int>> bracketPairAt(const QString& text, int cursor) {
    for (const int start : {cursor - 1, cursor}) {
        const int direction = start >= 0 && start < text.size() ? depthChangeOf(text[start]) : 0;
        int depth = 0;
        for (int at = start; direction != 0 && at >= 0 && at < text.size() && text[at] != FoldedText::sign;
             at += direction) {
            depth += depthChangeOf(text[at]);
            if (depth == 0) {
                return shapeOf(text[at]) == shapeOf(text[start]) ? std::optional(std::pair(start, at)) : std::nullopt;
            }
        }
    }
    return std::nullopt;
}

} // namespace polycalc
