#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace polycalc {

/// A sentence for the user: a stable key, an English pattern with %1, %2 …, and the arguments for it.
/// Give the constructor literals: lupdate collects them, with the key as the context.
class Message {
public:
    Message() = default;
    Message(std::string_view key, std::string_view pattern);

    /// The same sentence with one more argument.
    Message with(std::string_view argument) const;

    const std::string& key() const { return m_key; }
    const std::string& pattern() const { return m_pattern; }
    const std::vector<std::string>& arguments() const { return m_arguments; }

    std::string text() const { return textFrom(m_pattern); }
    /// Fills a translated pattern. Arguments are never searched for placeholders.
    std::string textFrom(std::string_view pattern) const;

    bool operator==(const Message&) const = default;

private:
    std::string m_key;
    std::string m_pattern;
    std::vector<std::string> m_arguments;
};

/// A Message for a constexpr table. lupdate collects these too.
struct MessageLiteral {
    std::string_view key{};
    std::string_view pattern{};

    operator Message() const { return {key, pattern}; }
};

} // namespace polycalc
