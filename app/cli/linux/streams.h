#pragma once

#include <array>
#include <streambuf>
#include <string_view>

/// A caller may hand over streams that are set not to block. All of these wait for such a stream, as for any other.
namespace polycalc::cli {

/// Takes standard output for itself. FLINT prints its complaints there, and those go to standard error from then on.
class Output {
public:
    Output();
    Output(const Output&) = delete;
    Output& operator=(const Output&) = delete;
    ~Output();

    /// Unbuffered. False if not all of it could be written.
    [[nodiscard]] bool write(std::string_view text) const;

private:
    int m_descriptor;
};

void writeToStandardError(std::string_view text);
bool errorsGoToTerminal();

/// Reading throws a Failure on a fault, so that it never passes for the end of the input.
class StandardInput : public std::streambuf {
protected:
    int_type underflow() override;

private:
    std::array<char, 65536> m_block{};
};

} // namespace polycalc::cli
