void printDerivative();

int main() {
    printDerivative();
}
