#pragma once

#include <string>

namespace polycalc::benchmarks {

void addCalculations();
void addGrowth();
void addPlotAndHistory();
void addWindow();

/// Seeded terms in four variables, nearly all different.
std::string sumOfTerms(std::int64_t count);

/// A seeded CSV table of a noisy curve, with six decimal places.
std::string tableOfPoints(std::int64_t count);

/// A figure in MB from one of a process's files under /proc.
double megabytesOf(std::int64_t process, const char* file, const char* field);

} // namespace polycalc::benchmarks
