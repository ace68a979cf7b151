#include "app/cli/commands.h"

#include <vector>

int main(int argc, char** argv) {
    return polycalc::cli::run(std::vector<std::string>(argv + 1, argv + argc));
}
