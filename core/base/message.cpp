#include "core/base/message.h"

namespace polycalc {

Message::Message(std::string_view key, std::string_view pattern) : m_key(key), m_pattern(pattern) {}

Message Message::with(std::string_view argument) const {
    Message longer = *this;
    longer.m_arguments.emplace_back(argument);
    return longer;
}

std::string Message::textFrom(std::string_view pattern) const {
    std::string text;
    for (std::size_t at = 0; at < pattern.size(); ++at) {
        const char next = at + 1 < pattern.size() ? pattern[at + 1] : ' ';
        const auto index = static_cast<std::size_t>(next - '1');
        if (pattern[at] == '%' && next >= '1' && next <= '9' && index < m_arguments.size()) {
            text += m_arguments[index];
            ++at;
        } else {
            text += pattern[at];
        }
    }
    return text;
}

} // namespace polycalc
