#pragma once

#include "core/algebra/backend/flint.h"

namespace polycalc::backend {

/// Owns one of FLINT's matrices, and converts to the pointer that its functions take.
template <typename Struct, auto Init, auto Clear, auto Entry>
class Matrix {
public:
    Matrix(auto rows, auto columns, auto... modulus) {
        Init(&m_value, static_cast<slong>(rows), static_cast<slong>(columns), modulus...);
    }
    Matrix(const Matrix&) = delete;
    Matrix& operator=(const Matrix&) = delete;
    ~Matrix() { Clear(&m_value); }

    operator Struct*() { return &m_value; }
    auto* at(auto row, auto column) { return Entry(&m_value, static_cast<slong>(row), static_cast<slong>(column)); }

private:
    Struct m_value;
};

} // namespace polycalc::backend
