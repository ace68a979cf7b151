#include <core/algebra/polynomial.h>
#include <iostream>

void printDerivative() {
    const auto x = polycalc::Polynomial::variable("x");
    const auto p = pow(x + 1, 3) - x * x * x;
    std::cout << p.derivative(polycalc::Variable("x")) << '\n';
}
