<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es">
<context>
    <name>VerdictList</name>
    <message>
        <source>not checked</source>
        <translation>sin revisar</translation>
    </message>
    <message>
        <source>Right: %1</source>
        <translation>Correcto: %1</translation>
    </message>
    <message>
        <source>Follows from the wrong line: %1</source>
        <translation>Se deduce de la línea incorrecta: %1</translation>
    </message>
    <message>
        <source>Not checked: %1</source>
        <translation>Sin revisar: %1</translation>
    </message>
    <message>
        <source>Wrong: %1</source>
        <translation>Incorrecto: %1</translation>
    </message>
</context>
<context>
    <name>absent-unknown</name>
    <message>
        <source>There is no %1 here to solve for.</source>
        <translation>Aquí no hay %1 que despejar.</translation>
    </message>
</context>
<context>
    <name>absent-variable</name>
    <message>
        <source>%1 does not occur in the input.</source>
        <translation>%1 no aparece en la entrada.</translation>
    </message>
</context>
<context>
    <name>absolute-between</name>
    <message>
        <source>What is inside the bars lies between %1 and %2.</source>
        <translation>Lo que hay entre las barras está entre %1 y %2.</translation>
    </message>
</context>
<context>
    <name>absolute-by-sign</name>
    <message>
        <source>Take cases by the sign of what is inside the bars. Where that is negative, the bars become a minus.</source>
        <translation>Distingue casos según el signo de lo que hay entre las barras. Donde es negativo, las barras se convierten en un menos.</translation>
    </message>
</context>
<context>
    <name>absolute-cases</name>
    <message>
        <source>What is inside the bars equals the other side, or its opposite.</source>
        <translation>Lo que hay entre las barras es igual al otro miembro, o a su opuesto.</translation>
    </message>
</context>
<context>
    <name>absolute-neither</name>
    <message>
        <source>What is inside the bars is neither %1 nor %2.</source>
        <translation>Lo que hay entre las barras no es %1 ni %2.</translation>
    </message>
</context>
<context>
    <name>absolute-not-between</name>
    <message>
        <source>What is inside the bars is at most %1, or at least %2.</source>
        <translation>Lo que hay entre las barras es como mucho %1, o al menos %2.</translation>
    </message>
</context>
<context>
    <name>absolute-not-negative</name>
    <message>
        <source>An absolute value is never negative.</source>
        <translation>Un valor absoluto nunca es negativo.</translation>
    </message>
</context>
<context>
    <name>absolute-of-numbers</name>
    <message>
        <source>Work out the absolute values of numbers.</source>
        <translation>Calcula los valores absolutos de los números.</translation>
    </message>
</context>
<context>
    <name>absolute-outside</name>
    <message>
        <source>What is inside the bars lies below %1, or above %2.</source>
        <translation>Lo que hay entre las barras es menor que %1, o mayor que %2.</translation>
    </message>
</context>
<context>
    <name>absolute-value</name>
    <message>
        <source>An absolute value (%1) is not a polynomial. Solve takes it.</source>
        <translation>Un valor absoluto (%1) no es un polinomio. Resolver lo admite.</translation>
    </message>
</context>
<context>
    <name>absolute-zero</name>
    <message>
        <source>An absolute value is positive, unless what is inside is 0.</source>
        <translation>Un valor absoluto es positivo, salvo que lo de dentro sea 0.</translation>
    </message>
</context>
<context>
    <name>add-coefficients</name>
    <message>
        <source>Add the coefficients of %1.</source>
        <translation>Suma los coeficientes de %1.</translation>
    </message>
</context>
<context>
    <name>add-constants</name>
    <message>
        <source>Add the numbers.</source>
        <translation>Suma los números.</translation>
    </message>
</context>
<context>
    <name>add-half-squared</name>
    <message>
        <source>Half of the coefficient of %1 is %2. Add its square, %3, and subtract it again.</source>
        <translation>La mitad del coeficiente de %1 es %2. Suma su cuadrado, %3, y vuelve a restarlo.</translation>
    </message>
</context>
<context>
    <name>add-numbers</name>
    <message>
        <source>Add and subtract.</source>
        <translation>Suma y resta.</translation>
    </message>
</context>
<context>
    <name>add-numerators</name>
    <message>
        <source>Write the numerators over the common denominator.</source>
        <translation>Escribe los numeradores sobre el denominador común.</translation>
    </message>
</context>
<context>
    <name>add-radical-fractions</name>
    <message>
        <source>Write it over one denominator.</source>
        <translation>Escríbelo con un solo denominador.</translation>
    </message>
</context>
<context>
    <name>add-rows</name>
    <message>
        <source>Add %1 and %2, so that %3 drops out.</source>
        <translation>Suma %1 y %2, para que desaparezca %3.</translation>
    </message>
</context>
<context>
    <name>add-scaled-rows</name>
    <message>
        <source>Add the two equations, so that %1 drops out.</source>
        <translation>Suma las dos ecuaciones, para que desaparezca %1.</translation>
    </message>
</context>
<context>
    <name>add-square</name>
    <message>
        <source>Add and subtract %1, to make a perfect square.</source>
        <translation>Suma y resta %1 para formar un cuadrado perfecto.</translation>
    </message>
</context>
<context>
    <name>add-summary</name>
    <message>
        <source>P plus Q</source>
        <translation>P más Q</translation>
    </message>
</context>
<context>
    <name>add-symbol</name>
    <message>
        <source>P + Q</source>
        <translation>P + Q</translation>
    </message>
</context>
<context>
    <name>add-title</name>
    <message>
        <source>Add</source>
        <translation>Sumar</translation>
    </message>
</context>
<context>
    <name>add-to-all</name>
    <message>
        <source>Add %1 to all three parts.</source>
        <translation>Suma %1 a las tres partes.</translation>
    </message>
</context>
<context>
    <name>add-to-both</name>
    <message>
        <source>Add %1 to both sides.</source>
        <translation>Suma %1 a los dos miembros.</translation>
    </message>
</context>
<context>
    <name>add-to-get-zero</name>
    <message>
        <source>Add %1 to both sides, to get 0 on the right.</source>
        <translation>Suma %1 a los dos miembros, para que quede 0 a la derecha.</translation>
    </message>
</context>
<context>
    <name>adjacent-numbers</name>
    <message>
        <source>Two numbers stand side by side. Multiply them, or join them?</source>
        <translation>Hay dos números seguidos. ¿Multiplicarlos o unirlos?</translation>
    </message>
</context>
<context>
    <name>advice-move-on</name>
    <message>
        <source>You have solved three in a row with no help and no slip.</source>
        <translation>Has resuelto tres seguidos sin ayuda y sin fallos.</translation>
    </message>
</context>
<context>
    <name>advice-setbacks</name>
    <message>
        <source>This is where you most often needed help or made a slip.</source>
        <translation>Aquí es donde más veces necesitaste ayuda o fallaste.</translation>
    </message>
</context>
<context>
    <name>advice-stay</name>
    <message>
        <source>Solve three in a row with no help and no slip.</source>
        <translation>Resuelve tres seguidos sin ayuda y sin fallos.</translation>
    </message>
</context>
<context>
    <name>all-modulo</name>
    <message>
        <source>Every number is replaced by its remainder modulo %1.</source>
        <translation>Cada número se sustituye por su resto módulo %1.</translation>
    </message>
</context>
<context>
    <name>already-simple</name>
    <message>
        <source>There is nothing to simplify.</source>
        <translation>No hay nada que simplificar.</translation>
    </message>
</context>
<context>
    <name>already-square</name>
    <message>
        <source>There is no term in %1, so the square is complete already.</source>
        <translation>No hay término en %1, así que el cuadrado ya está completo.</translation>
    </message>
</context>
<context>
    <name>always-true</name>
    <message>
        <source>This is true, whatever %1 is.</source>
        <translation>Esto es cierto, valga lo que valga %1.</translation>
    </message>
</context>
<context>
    <name>ansatz</name>
    <message>
        <source>Write a fraction for each factor, and for each power of a repeated factor. The numbers on top are still unknown.</source>
        <translation>Escribe una fracción por cada factor y por cada potencia de un factor repetido. Los números de arriba aún no se conocen.</translation>
    </message>
</context>
<context>
    <name>answer-too-large</name>
    <message>
        <source>The last result is too large for ans. Use as P takes any size.</source>
        <translation>El último resultado es demasiado grande para ans. «Usar como P» admite cualquier tamaño.</translation>
    </message>
</context>
<context>
    <name>antiderivative</name>
    <message>
        <source>Antiderivative</source>
        <translation>Primitiva</translation>
    </message>
</context>
<context>
    <name>apart-summary</name>
    <message>
        <source>P as a sum of simple fractions</source>
        <translation>P como suma de fracciones simples</translation>
    </message>
</context>
<context>
    <name>apart-title</name>
    <message>
        <source>Partial fractions</source>
        <translation>Fracciones parciales</translation>
    </message>
</context>
<context>
    <name>arrow</name>
    <message>
        <source>Does “%1” mean “greater than or equal to”?</source>
        <translation>¿“%1” significa “mayor o igual que”?</translation>
    </message>
</context>
<context>
    <name>as-cubes</name>
    <message>
        <source>Write both terms as cubes.</source>
        <translation>Escribe los dos términos como cubos.</translation>
    </message>
</context>
<context>
    <name>as-negative-power</name>
    <message>
        <source>Write it with a negative exponent.</source>
        <translation>Escríbelo con exponente negativo.</translation>
    </message>
</context>
<context>
    <name>as-one-fraction</name>
    <message>
        <source>Write it as one fraction, multiplied out.</source>
        <translation>Escríbelo como una sola fracción, desarrollada.</translation>
    </message>
</context>
<context>
    <name>as-powers</name>
    <message>
        <source>Write each term as a power of %1. Dividing by a power gives a negative exponent.</source>
        <translation>Escribe cada término como potencia de %1. Dividir entre una potencia da un exponente negativo.</translation>
    </message>
</context>
<context>
    <name>as-squares</name>
    <message>
        <source>Write both terms as squares.</source>
        <translation>Escribe los dos términos como cuadrados.</translation>
    </message>
</context>
<context>
    <name>as-typed</name>
    <message>
        <source>%1</source>
        <translation>%1</translation>
    </message>
</context>
<context>
    <name>asked-already</name>
    <message>
        <source>The text asks for this operation already. Choose Simplify to carry it out.</source>
        <translation>El texto ya pide esta operación. Elige Simplificar para realizarla.</translation>
    </message>
</context>
<context>
    <name>asked-twice</name>
    <message>
        <source>The text asks for this operation too. It is done once.</source>
        <translation>El texto también pide esta operación. Se hace una sola vez.</translation>
    </message>
</context>
<context>
    <name>at-prompt</name>
    <message>
        <source>Type a value to put in.</source>
        <translation>Escribe un valor para sustituir.</translation>
    </message>
</context>
<context>
    <name>axes-in-columns</name>
    <message>
        <source>Column %1 is read as x, and column %2 as y.</source>
        <translation>La columna %1 se lee como x, y la columna %2 como y.</translation>
    </message>
</context>
<context>
    <name>axes-in-rows</name>
    <message>
        <source>Row %1 is read as x, and row %2 as y.</source>
        <translation>La fila %1 se lee como x, y la fila %2 como y.</translation>
    </message>
</context>
<context>
    <name>axes-named</name>
    <message>
        <source>“%1” is read as x, and “%2” as y.</source>
        <translation>«%1» se lee como x, y «%2» como y.</translation>
    </message>
</context>
<context>
    <name>bad-columns</name>
    <message>
        <source>“columns” takes two names or numbers, for x and y, as in 1,3.</source>
        <translation>«columns» lleva dos nombres o números, para x e y, como en 1,3.</translation>
    </message>
</context>
<context>
    <name>bad-definition</name>
    <message>
        <source>Write a name, = and its value, as in f = x^2 + 1.</source>
        <translation>Escribe un nombre, = y su valor, como en f = x^2 + 1.</translation>
    </message>
</context>
<context>
    <name>bad-digits</name>
    <message>
        <source>The digits must be a whole number from 1 to 10000000, not “%1”.</source>
        <translation>Las cifras deben ser un número entero de 1 a 10000000, no «%1».</translation>
    </message>
</context>
<context>
    <name>bad-field</name>
    <message>
        <source>The field “%1” has the wrong type.</source>
        <translation>El campo «%1» tiene un tipo incorrecto.</translation>
    </message>
</context>
<context>
    <name>bad-imaginary</name>
    <message>
        <source>The imaginary unit can be i, j or I, not “%1”.</source>
        <translation>La unidad imaginaria puede ser i, j o I, no «%1».</translation>
    </message>
</context>
<context>
    <name>bad-json</name>
    <message>
        <source>A request is one line of JSON: an object with “op” and “args”.</source>
        <translation>Una petición es una línea de JSON: un objeto con «op» y «args».</translation>
    </message>
</context>
<context>
    <name>bad-option</name>
    <message>
        <source>“%1” cannot be “%2”. Its values are %3.</source>
        <translation>«%1» no puede ser «%2». Sus valores son %3.</translation>
    </message>
</context>
<context>
    <name>bad-over</name>
    <message>
        <source>“over” takes rationals, reals, complex, or numbers such as √2, i. “%1” is none of these.</source>
        <translation>«over» admite rationals, reals, complex o números como √2, i. «%1» no es nada de eso.</translation>
    </message>
</context>
<context>
    <name>bad-point</name>
    <message>
        <source>A point is two numbers, as in (1, 3).</source>
        <translation>Un punto son dos números, como en (1, 3).</translation>
    </message>
</context>
<context>
    <name>bar-opens-or-closes</name>
    <message>
        <source>Does this %1 close an absolute value, or open another?</source>
        <translation>¿Esta %1 cierra un valor absoluto, o abre otro?</translation>
    </message>
</context>
<context>
    <name>beyond-plotting</name>
    <message>
        <source>The numbers are too large, or too close together, to plot.</source>
        <translation>Los números son demasiado grandes, o están demasiado juntos, para la gráfica.</translation>
    </message>
</context>
<context>
    <name>binomial-stays</name>
    <message>
        <source>%1 does not factor: it is not a difference of squares, nor a sum or a difference of cubes.</source>
        <translation>%1 no se factoriza: no es una diferencia de cuadrados, ni una suma o diferencia de cubos.</translation>
    </message>
</context>
<context>
    <name>binomial-theorem</name>
    <message>
        <source>Use the binomial theorem. Row %1 of Pascal&apos;s triangle gives the coefficients %2.</source>
        <translation>Usa el binomio de Newton. La fila %1 del triángulo de Pascal da los coeficientes %2.</translation>
    </message>
</context>
<context>
    <name>both-derivatives</name>
    <message>
        <source>Work out each derivative.</source>
        <translation>Calcula cada derivada.</translation>
    </message>
</context>
<context>
    <name>bound-prompt</name>
    <message>
        <source>Type the other bound too, or leave both empty for the antiderivative.</source>
        <translation>Escribe también el otro límite, o deja los dos vacíos para la primitiva.</translation>
    </message>
</context>
<context>
    <name>bullet-or-minus</name>
    <message>
        <source>Does “%1” start with the bullet of a list, or with a minus?</source>
        <translation>¿“%1” empieza con la viñeta de una lista o con un signo menos?</translation>
    </message>
</context>
<context>
    <name>call-arguments</name>
    <message>
        <source>Write this call as %1(%2). Put ; between arguments that have decimal commas.</source>
        <translation>Escribe esta llamada como %1(%2). Pon ; entre argumentos con coma decimal.</translation>
    </message>
</context>
<context>
    <name>call-without-value</name>
    <message>
        <source>%1 gives no single polynomial to calculate with. Use it alone, with Simplify.</source>
        <translation>%1 no da un único polinomio con el que calcular. Úsalo solo, con Simplificar.</translation>
    </message>
</context>
<context>
    <name>cancel</name>
    <message>
        <source>Cancel the common factor %1.</source>
        <translation>Cancela el factor común %1.</translation>
    </message>
</context>
<context>
    <name>case-always</name>
    <message>
        <source>%1 holds for every number.</source>
        <translation>%1 se cumple para todo número.</translation>
    </message>
</context>
<context>
    <name>case-never</name>
    <message>
        <source>%1 has no solution.</source>
        <translation>%1 no tiene solución.</translation>
    </message>
</context>
<context>
    <name>chain-or-system</name>
    <message>
        <source>Does a new statement start here, or is this one chain?</source>
        <translation>¿Empieza aquí otra expresión, o es una sola cadena?</translation>
    </message>
</context>
<context>
    <name>chain-rule</name>
    <message>
        <source>Use the chain rule: the power rule for the bracket, times the derivative of what is inside.</source>
        <translation>Usa la regla de la cadena: la regla de la potencia para el paréntesis, por la derivada de su interior.</translation>
    </message>
</context>
<context>
    <name>chapter-calculus</name>
    <message>
        <source>Calculus</source>
        <translation>Cálculo</translation>
    </message>
</context>
<context>
    <name>chapter-equations</name>
    <message>
        <source>Further equations</source>
        <translation>Otras ecuaciones</translation>
    </message>
</context>
<context>
    <name>chapter-factoring</name>
    <message>
        <source>Factoring</source>
        <translation>Factorización</translation>
    </message>
</context>
<context>
    <name>chapter-fractions</name>
    <message>
        <source>Rational expressions</source>
        <translation>Expresiones racionales</translation>
    </message>
</context>
<context>
    <name>chapter-linear</name>
    <message>
        <source>Linear equations and systems</source>
        <translation>Ecuaciones lineales y sistemas</translation>
    </message>
</context>
<context>
    <name>chapter-numbers</name>
    <message>
        <source>Roots and complex numbers</source>
        <translation>Raíces y números complejos</translation>
    </message>
</context>
<context>
    <name>chapter-polynomials</name>
    <message>
        <source>Polynomials</source>
        <translation>Polinomios</translation>
    </message>
</context>
<context>
    <name>chapter-quadratics</name>
    <message>
        <source>Quadratics</source>
        <translation>Segundo grado</translation>
    </message>
</context>
<context>
    <name>chart-gap</name>
    <message>
        <source>At × the left side is not defined, so nothing there is a solution.</source>
        <translation>En × el primer miembro no está definido, así que ahí no hay solución.</translation>
    </message>
</context>
<context>
    <name>chart-pole</name>
    <message>
        <source>At × a denominator is 0, so that number is never a solution.</source>
        <translation>En × un denominador es 0, así que ese número nunca es solución.</translation>
    </message>
</context>
<context>
    <name>check-by-multiplying</name>
    <message>
        <source>Check by multiplying out.</source>
        <translation>Comprueba multiplicando.</translation>
    </message>
</context>
<context>
    <name>check-fails</name>
    <message>
        <source>Check %1: the left side is %2, but the right side is %3. Reject it.</source>
        <translation>Comprueba %1: el primer miembro es %2, pero el segundo es %3. Descártalo.</translation>
    </message>
    <message>
        <source>This is false, so the value that was put in is no solution.</source>
        <translation>Esto es falso, así que el valor sustituido no es solución.</translation>
    </message>
</context>
<context>
    <name>check-holds</name>
    <message>
        <source>Check %1: both sides are %2, so it is a solution.</source>
        <translation>Comprueba %1: los dos miembros valen %2, así que es una solución.</translation>
    </message>
</context>
<context>
    <name>check-negative-radicand</name>
    <message>
        <source>Check %1: that puts a negative number under a root. Reject it.</source>
        <translation>Comprueba %1: queda un número negativo dentro de una raíz. Descártala.</translation>
    </message>
</context>
<context>
    <name>check-no-value</name>
    <message>
        <source>Check %1: one side is then not a real number. Reject it.</source>
        <translation>Comprueba %1: un miembro no es entonces un número real. Descártala.</translation>
    </message>
</context>
<context>
    <name>check-point</name>
    <message>
        <source>Check the point %1.</source>
        <translation>Comprueba el punto %1.</translation>
    </message>
</context>
<context>
    <name>check-ranges</name>
    <message>
        <source>Keep only the numbers that satisfy the original equation.</source>
        <translation>Quédate solo con los números que cumplen la ecuación original.</translation>
    </message>
</context>
<context>
    <name>check-summary</name>
    <message>
        <source>The first wrong line of a working, less the line before it</source>
        <translation>La primera línea errónea de un desarrollo, menos la anterior</translation>
    </message>
</context>
<context>
    <name>check-title</name>
    <message>
        <source>Check my work</source>
        <translation>Revisar mi trabajo</translation>
    </message>
</context>
<context>
    <name>chosen-order</name>
    <message>
        <source>Write the terms in the chosen order.</source>
        <translation>Escribe los términos en el orden elegido.</translation>
    </message>
</context>
<context>
    <name>chosen-variable</name>
    <message>
        <source>The variable is %1; the other letters count as constants.</source>
        <translation>La variable es %1; las demás letras cuentan como constantes.</translation>
    </message>
</context>
<context>
    <name>circular-name</name>
    <message>
        <source>%1 would be defined in terms of itself.</source>
        <translation>%1 quedaría definido a partir de sí mismo.</translation>
    </message>
</context>
<context>
    <name>clear-and-move</name>
    <message>
        <source>Clear the denominators, and move every term to the left.</source>
        <translation>Quita los denominadores y pasa todos los términos a la izquierda.</translation>
    </message>
</context>
<context>
    <name>clear-denominators</name>
    <message>
        <source>Multiply both sides by the denominator.</source>
        <translation>Multiplica los dos miembros por el denominador.</translation>
    </message>
    <message>
        <source>Multiply every term by the least common denominator, %1.</source>
        <translation>Multiplica cada término por el mínimo común denominador, %1.</translation>
    </message>
</context>
<context>
    <name>closing-answer</name>
    <message>
        <source>Write down the answer.</source>
        <translation>Escribe la respuesta.</translation>
    </message>
</context>
<context>
    <name>closing-cases</name>
    <message>
        <source>Finish any other case likewise, and write down all the solutions.</source>
        <translation>Termina igual los demás casos y escribe todas las soluciones.</translation>
    </message>
</context>
<context>
    <name>closing-check</name>
    <message>
        <source>Find all the candidates, and keep those that work in the problem itself.</source>
        <translation>Halla todos los candidatos y quédate con los que cumplen el problema original.</translation>
    </message>
</context>
<context>
    <name>closing-solutions</name>
    <message>
        <source>Write down all the solutions.</source>
        <translation>Escribe todas las soluciones.</translation>
    </message>
</context>
<context>
    <name>coefficient-list</name>
    <message>
        <source>The list is read as coefficients in x, highest power first.</source>
        <translation>La lista se lee como coeficientes en x, de mayor a menor grado.</translation>
    </message>
</context>
<context>
    <name>coefficients-differ</name>
    <message>
        <source>With 0 on one side, and with their signs, the coefficients are %1.</source>
        <translation>Con 0 en un lado, y con sus signos, los coeficientes son %1.</translation>
    </message>
</context>
<context>
    <name>coefficients-summary</name>
    <message>
        <source>The coefficients of P, highest power first</source>
        <translation>Los coeficientes de P, de mayor a menor grado</translation>
    </message>
</context>
<context>
    <name>coefficients-title</name>
    <message>
        <source>Coefficient list</source>
        <translation>Lista de coeficientes</translation>
    </message>
</context>
<context>
    <name>collect-on-left</name>
    <message>
        <source>Collect all terms on the left side, to get 0 on the right.</source>
        <translation>Agrupa todos los términos en el primer miembro, para que quede 0 a la derecha.</translation>
    </message>
</context>
<context>
    <name>collect-on-right</name>
    <message>
        <source>Collect all terms on the right side, and swap the sides.</source>
        <translation>Agrupa todos los términos en el segundo miembro e intercambia los miembros.</translation>
    </message>
</context>
<context>
    <name>collect-powers</name>
    <message>
        <source>Group the terms by their power of %1, and take that power out of each group.</source>
        <translation>Agrupa los términos por su potencia de %1 y saca esa potencia de cada grupo.</translation>
    </message>
</context>
<context>
    <name>collect-summary</name>
    <message>
        <source>P grouped by powers of the variable</source>
        <translation>P agrupado por potencias de la variable</translation>
    </message>
</context>
<context>
    <name>collect-title</name>
    <message>
        <source>Collect</source>
        <translation>Agrupar</translation>
    </message>
</context>
<context>
    <name>combine-complex</name>
    <message>
        <source>Combine the real parts, and combine the imaginary parts.</source>
        <translation>Suma las partes reales, y suma las partes imaginarias.</translation>
    </message>
</context>
<context>
    <name>combine-constants</name>
    <message>
        <source>Combine the constants.</source>
        <translation>Reduce las constantes.</translation>
    </message>
</context>
<context>
    <name>combine-inside</name>
    <message>
        <source>Combine the like terms inside the brackets.</source>
        <translation>Suma los términos semejantes dentro de los paréntesis.</translation>
    </message>
</context>
<context>
    <name>combine-like-terms</name>
    <message>
        <source>Combine the like terms.</source>
        <translation>Suma los términos semejantes.</translation>
    </message>
</context>
<context>
    <name>comma-in-cell</name>
    <message>
        <source>Does the comma in “%3”, in row %1, column %2, mark thousands, or decimals?</source>
        <translation>¿La coma de «%3», en la fila %1, columna %2, separa miles o decimales?</translation>
    </message>
</context>
<context>
    <name>comma-in-number</name>
    <message>
        <source>Does the comma in %1 mark thousands, or decimals?</source>
        <translation>¿La coma de %1 separa miles o decimales?</translation>
    </message>
</context>
<context>
    <name>common-bracket</name>
    <message>
        <source>Take out the common factor %1.</source>
        <translation>Saca factor común %1.</translation>
    </message>
</context>
<context>
    <name>common-denominator</name>
    <message>
        <source>The least common denominator is %1. Multiply the top and the bottom of each fraction by what its denominator lacks.</source>
        <translation>El mínimo común denominador es %1. Multiplica el numerador y el denominador de cada fracción por lo que le falta a su denominador.</translation>
    </message>
</context>
<context>
    <name>common-denominator-of-numbers</name>
    <message>
        <source>Write the fractions over their least common denominator, %1.</source>
        <translation>Escribe las fracciones con su mínimo común denominador, %1.</translation>
    </message>
</context>
<context>
    <name>common-factor</name>
    <message>
        <source>Take out the common factor %1.</source>
        <translation>Saca factor común %1.</translation>
    </message>
</context>
<context>
    <name>compare-coefficients</name>
    <message>
        <source>Each power of %1 has the same coefficient on both sides. That gives a system of equations.</source>
        <translation>Cada potencia de %1 tiene el mismo coeficiente en los dos miembros. Eso da un sistema de ecuaciones.</translation>
    </message>
</context>
<context>
    <name>complete-both-sides</name>
    <message>
        <source>Half of the coefficient of %1 is %2. Add its square, %3, to both sides.</source>
        <translation>La mitad del coeficiente de %1 es %2. Suma su cuadrado, %3, a los dos miembros.</translation>
    </message>
</context>
<context>
    <name>complete-square-summary</name>
    <message>
        <source>A quadratic P as a square and a constant</source>
        <translation>Un P de segundo grado como un cuadrado y una constante</translation>
    </message>
</context>
<context>
    <name>complete-square-title</name>
    <message>
        <source>Complete the square</source>
        <translation>Completar el cuadrado</translation>
    </message>
</context>
<context>
    <name>complex-gained</name>
    <message>
        <source>Right for real numbers. It brings in the complex %1.</source>
        <translation>Correcto en los números reales. Introduce en los complejos %1.</translation>
    </message>
</context>
<context>
    <name>complex-lost</name>
    <message>
        <source>Right for real numbers. It leaves out the complex %1.</source>
        <translation>Correcto en los números reales. Omite en los complejos %1.</translation>
    </message>
</context>
<context>
    <name>complex-subscript</name>
    <message>
        <source>A subscript can hold only letters and digits.</source>
        <translation>Un subíndice solo puede tener letras y cifras.</translation>
    </message>
</context>
<context>
    <name>compose-summary</name>
    <message>
        <source>P with Q in place of the variable</source>
        <translation>P con Q en lugar de la variable</translation>
    </message>
</context>
<context>
    <name>compose-symbol</name>
    <message>
        <source>P(Q)</source>
        <translation>P(Q)</translation>
    </message>
</context>
<context>
    <name>compose-title</name>
    <message>
        <source>Compose</source>
        <translation>Componer</translation>
    </message>
</context>
<context>
    <name>computer-factors</name>
    <message>
        <source>No school method fits %1. PolyCalc found its factors with a computer algorithm; multiplying them out shows that they are right.</source>
        <translation>Ningún método escolar sirve para %1. PolyCalc halló sus factores con un algoritmo; al multiplicarlos se ve que son correctos.</translation>
    </message>
</context>
<context>
    <name>conjugate-denominator</name>
    <message>
        <source>In the denominator, use %1.</source>
        <translation>En el denominador, usa %1.</translation>
    </message>
</context>
<context>
    <name>conjugate-product</name>
    <message>
        <source>These are conjugates. Use %1.</source>
        <translation>Son conjugados. Usa %1.</translation>
    </message>
</context>
<context>
    <name>constant-discriminant</name>
    <message>
        <source>A polynomial with no %1 in it has no discriminant.</source>
        <translation>Un polinomio sin %1 no tiene discriminante.</translation>
    </message>
</context>
<context>
    <name>constant-factor-rule</name>
    <message>
        <source>Constant factors stay in front.</source>
        <translation>Los factores constantes quedan delante.</translation>
    </message>
</context>
<context>
    <name>constant-missing</name>
    <message>
        <source>Add + C: any constant may be added to an antiderivative.</source>
        <translation>Añade + C: a una primitiva se le puede sumar cualquier constante.</translation>
    </message>
</context>
<context>
    <name>constant-rule</name>
    <message>
        <source>The derivative of a constant is 0.</source>
        <translation>La derivada de una constante es 0.</translation>
    </message>
</context>
<context>
    <name>cover-up</name>
    <message>
        <source>Put in %1, which makes the other terms 0. That leaves %2.</source>
        <translation>Pon %1, lo que anula los demás términos. Queda %2.</translation>
    </message>
</context>
<context>
    <name>covers-line</name>
    <message>
        <source>Every number satisfies at least one of the parts.</source>
        <translation>Todo número cumple al menos una de las partes.</translation>
    </message>
</context>
<context>
    <name>cube-of-difference</name>
    <message>
        <source>Use the cube of a difference: %1.</source>
        <translation>Usa el cubo de una diferencia: %1.</translation>
    </message>
</context>
<context>
    <name>cube-of-sum</name>
    <message>
        <source>Use the cube of a sum: %1.</source>
        <translation>Usa el cubo de una suma: %1.</translation>
    </message>
</context>
<context>
    <name>cube-trinomial-stays</name>
    <message>
        <source>%1 does not factor any further.</source>
        <translation>%1 no se factoriza más.</translation>
    </message>
</context>
<context>
    <name>cyrillic-letter</name>
    <message>
        <source>This %1 is a Cyrillic letter that only looks Latin.</source>
        <translation>Esta %1 es una letra cirílica que solo parece latina.</translation>
    </message>
</context>
<context>
    <name>damaged</name>
    <message>
        <source>It is damaged, or was not written by PolyCalc.</source>
        <translation>Está dañado o no lo escribió PolyCalc.</translation>
    </message>
</context>
<context>
    <name>damaged-character</name>
    <message>
        <source>A character was damaged here on its way. Type it again.</source>
        <translation>Aquí se dañó un carácter por el camino. Escríbelo de nuevo.</translation>
    </message>
</context>
<context>
    <name>date-in-cell</name>
    <message>
        <source>“%3” in row %1, column %2 looks like a date or a time. Write it as one number, such as days from the start.</source>
        <translation>«%3», en la fila %1, columna %2, parece una fecha o una hora. Escríbelo como un solo número, por ejemplo días desde el inicio.</translation>
    </message>
</context>
<context>
    <name>dead-key</name>
    <message>
        <source>%1 is read as one exponent.</source>
        <translation>%1 se lee como un solo exponente.</translation>
    </message>
</context>
<context>
    <name>debit-in-cell</name>
    <message>
        <source>Is “%3” in row %1, column %2 a negative number?</source>
        <translation>¿Es «%3», en la fila %1, columna %2, un número negativo?</translation>
    </message>
</context>
<context>
    <name>decimals</name>
    <message>
        <source>Write the decimals as fractions.</source>
        <translation>Escribe los decimales como fracciones.</translation>
    </message>
</context>
<context>
    <name>decimals-with-letters</name>
    <message>
        <source>The denominator splits only in decimals, and then the fraction cannot have other letters.</source>
        <translation>El denominador solo se descompone con decimales, y entonces la fracción no puede tener otras letras.</translation>
    </message>
</context>
<context>
    <name>degree-label</name>
    <message>
        <source>Degree</source>
        <translation>Grado</translation>
    </message>
</context>
<context>
    <name>degree-of-letter</name>
    <message>
        <source>The degree is the highest exponent of %1. Here the term %2 has it.</source>
        <translation>El grado es el mayor exponente de %1. Aquí lo tiene el término %2.</translation>
    </message>
</context>
<context>
    <name>degree-of-number</name>
    <message>
        <source>A number has no variable, so its degree is 0.</source>
        <translation>Un número no tiene variable, así que su grado es 0.</translation>
    </message>
</context>
<context>
    <name>degree-of-terms</name>
    <message>
        <source>In each term, add the exponents of the letters. The degree is the largest of these sums, which %1 has.</source>
        <translation>En cada término, suma los exponentes de las letras. El grado es la mayor de estas sumas, que es la de %1.</translation>
    </message>
</context>
<context>
    <name>degree-of-zero</name>
    <message>
        <source>The degree of 0 is given as 0. Books differ: some say −1 or −∞, or leave it undefined.</source>
        <translation>El grado de 0 se da como 0. Los libros difieren: unos dicen −1 o −∞, otros no lo definen.</translation>
    </message>
</context>
<context>
    <name>degree-summary</name>
    <message>
        <source>The total degree of P, or its degree in one variable</source>
        <translation>El grado total de P, o su grado en una variable</translation>
    </message>
</context>
<context>
    <name>degree-title</name>
    <message>
        <source>Degree</source>
        <translation>Grado</translation>
    </message>
</context>
<context>
    <name>degree-too-low</name>
    <message>
        <source>What is left has a lower degree than the divisor, so the quotient is %1 and the remainder is %2.</source>
        <translation>Lo que queda tiene menor grado que el divisor, así que el cociente es %1 y el resto es %2.</translation>
    </message>
</context>
<context>
    <name>denominator-as-power</name>
    <message>
        <source>Simplify it, with the denominator as a power.</source>
        <translation>Simplifícalo, con el denominador como potencia.</translation>
    </message>
</context>
<context>
    <name>denominator-stays</name>
    <message>
        <source>The denominator does not factor, so the fraction does not split any further.</source>
        <translation>El denominador no se factoriza, así que la fracción no se descompone más.</translation>
    </message>
</context>
<context>
    <name>derivative-differs</name>
    <message>
        <source>The derivative of this line is %1, not %2.</source>
        <translation>La derivada de esta línea es %1, no %2.</translation>
    </message>
</context>
<context>
    <name>derive-each-term</name>
    <message>
        <source>Differentiate term by term.</source>
        <translation>Deriva término a término.</translation>
    </message>
</context>
<context>
    <name>derive-summary</name>
    <message>
        <source>The derivative of P</source>
        <translation>La derivada de P</translation>
    </message>
</context>
<context>
    <name>derive-title</name>
    <message>
        <source>Derivative</source>
        <translation>Derivada</translation>
    </message>
</context>
<context>
    <name>difference-of-cubes</name>
    <message>
        <source>Use the difference of two cubes: %1.</source>
        <translation>Usa la diferencia de cubos: %1.</translation>
    </message>
</context>
<context>
    <name>difference-of-squares</name>
    <message>
        <source>Use the difference of two squares: %1.</source>
        <translation>Usa la diferencia de cuadrados: %1.</translation>
    </message>
</context>
<context>
    <name>differential-or-product</name>
    <message>
        <source>Is %1 the end of an integral, or a product?</source>
        <translation>¿%1 es el final de una integral o un producto?</translation>
    </message>
</context>
<context>
    <name>differentiate-part</name>
    <message>
        <source>Differentiate %1.</source>
        <translation>Deriva %1.</translation>
    </message>
</context>
<context>
    <name>digits-label</name>
    <message>
        <source>Digits</source>
        <translation>Cifras</translation>
    </message>
</context>
<context>
    <name>discriminant-by-computer</name>
    <message>
        <source>PolyCalc finds this from the resultant of P and its derivative, by a computer algorithm. It is 0 exactly if P has a multiple root.</source>
        <translation>PolyCalc lo obtiene de la resultante de P y su derivada, con un algoritmo. Es 0 justo cuando P tiene una raíz múltiple.</translation>
    </message>
</context>
<context>
    <name>discriminant-step</name>
    <message>
        <source>Here %1. Work out the discriminant, %2.</source>
        <translation>Aquí %1. Calcula el discriminante, %2.</translation>
    </message>
</context>
<context>
    <name>discriminant-summary</name>
    <message>
        <source>The discriminant of P</source>
        <translation>El discriminante de P</translation>
    </message>
</context>
<context>
    <name>discriminant-title</name>
    <message>
        <source>Discriminant</source>
        <translation>Discriminante</translation>
    </message>
</context>
<context>
    <name>distribute</name>
    <message>
        <source>Multiply each term in the bracket by %1.</source>
        <translation>Multiplica cada término del paréntesis por %1.</translation>
    </message>
</context>
<context>
    <name>distribute-first</name>
    <message>
        <source>Multiply each term of the first bracket by the second bracket.</source>
        <translation>Multiplica cada término del primer paréntesis por el segundo.</translation>
    </message>
</context>
<context>
    <name>distribute-second</name>
    <message>
        <source>Multiply each term of the second bracket by the first bracket.</source>
        <translation>Multiplica cada término del segundo paréntesis por el primero.</translation>
    </message>
</context>
<context>
    <name>divide-all</name>
    <message>
        <source>Divide all three parts by %1.</source>
        <translation>Divide las tres partes entre %1.</translation>
    </message>
</context>
<context>
    <name>divide-all-turning</name>
    <message>
        <source>Divide all three parts by %1. That is negative, so reverse both inequality signs.</source>
        <translation>Divide las tres partes entre %1. Es negativo, así que invierte las dos desigualdades.</translation>
    </message>
</context>
<context>
    <name>divide-both</name>
    <message>
        <source>Divide both sides by %1.</source>
        <translation>Divide los dos miembros entre %1.</translation>
    </message>
</context>
<context>
    <name>divide-by-root</name>
    <message>
        <source>Trying them finds %1. So %2 is a factor: divide by it.</source>
        <translation>Al probarlos se encuentra %1. Así que %2 es un factor: divide entre él.</translation>
    </message>
</context>
<context>
    <name>divide-first</name>
    <message>
        <source>The degree on top is at least the degree below, so divide first.</source>
        <translation>El grado del numerador es al menos el del denominador, así que divide primero.</translation>
    </message>
</context>
<context>
    <name>divide-numbers</name>
    <message>
        <source>Divide, and reduce the fractions.</source>
        <translation>Divide y simplifica las fracciones.</translation>
    </message>
</context>
<context>
    <name>divide-summary</name>
    <message>
        <source>The quotient and the remainder of P divided by Q</source>
        <translation>El cociente y el resto de P entre Q</translation>
    </message>
</context>
<context>
    <name>divide-symbol</name>
    <message>
        <source>P ÷ Q</source>
        <translation>P ÷ Q</translation>
    </message>
</context>
<context>
    <name>divide-terms</name>
    <message>
        <source>Divide each term by %1.</source>
        <translation>Divide cada término entre %1.</translation>
    </message>
</context>
<context>
    <name>divide-title</name>
    <message>
        <source>Divide</source>
        <translation>Dividir</translation>
    </message>
</context>
<context>
    <name>divide-top-and-bottom</name>
    <message>
        <source>Divide the top and the bottom by %1.</source>
        <translation>Divide el numerador y el denominador entre %1.</translation>
    </message>
</context>
<context>
    <name>divide-turning</name>
    <message>
        <source>Divide both sides by %1. That is negative, so reverse the inequality sign.</source>
        <translation>Divide los dos miembros entre %1. Es negativo, así que invierte la desigualdad.</translation>
    </message>
</context>
<context>
    <name>division-by-order</name>
    <message>
        <source>The division takes the terms of highest total degree first. Choose a variable to divide by its powers instead.</source>
        <translation>La división toma primero los términos de mayor grado total. Elige una variable para dividir según sus potencias.</translation>
    </message>
</context>
<context>
    <name>division-by-variable</name>
    <message>
        <source>The division takes the highest powers of %1 first.</source>
        <translation>La división toma primero las mayores potencias de %1.</translation>
    </message>
</context>
<context>
    <name>division-by-zero</name>
    <message>
        <source>This divides by zero, which has no value.</source>
        <translation>Esto divide entre cero, lo que no tiene valor.</translation>
    </message>
</context>
<context>
    <name>division-done</name>
    <message>
        <source>%3 does not divide any term that is left, so the quotient is %1 and the remainder is %2.</source>
        <translation>%3 no divide a ningún término de los que quedan, así que el cociente es %1 y el resto es %2.</translation>
    </message>
</context>
<context>
    <name>division-reach</name>
    <message>
        <source>In %1, is everything after the slash below the line, or only its first part?</source>
        <translation>En %1, ¿va en el denominador todo lo que sigue a la barra, o solo su primera parte?</translation>
    </message>
</context>
<context>
    <name>division-round</name>
    <message>
        <source>Divide the leading terms: %1. Multiply the divisor by that, and subtract.</source>
        <translation>Divide los términos principales: %1. Multiplica el divisor por eso y resta.</translation>
    </message>
</context>
<context>
    <name>does-not-follow</name>
    <message>
        <source>This does not follow from the line above.</source>
        <translation>Esto no se deduce de la línea anterior.</translation>
    </message>
    <message>
        <source>This does not follow from what stands above.</source>
        <translation>Esto no se sigue de lo anterior.</translation>
    </message>
</context>
<context>
    <name>dot-is-decimal</name>
    <message>
        <source>The dot in %1 is read as a decimal point, not as a mark for thousands.</source>
        <translation>El punto de %1 se lee como separador decimal, no de miles.</translation>
    </message>
</context>
<context>
    <name>doubled</name>
    <message>
        <source>The text holds the formula more than once. Its LaTeX is read.</source>
        <translation>El texto contiene la fórmula más de una vez. Se lee su LaTeX.</translation>
    </message>
</context>
<context>
    <name>doubled-text</name>
    <message>
        <source>“%1” seems to hold one formula twice. Keep only its LaTeX, or multiply?</source>
        <translation>“%1” parece contener dos veces la misma fórmula. ¿Conservar solo su LaTeX o multiplicar?</translation>
    </message>
</context>
<context>
    <name>e-notation</name>
    <message>
        <source>%1 is read as a number times a power of ten.</source>
        <translation>%1 se lee como un número por una potencia de diez.</translation>
    </message>
</context>
<context>
    <name>each-by-each</name>
    <message>
        <source>Multiply each term of the first bracket by each term of the second.</source>
        <translation>Multiplica cada término del primer paréntesis por cada término del segundo.</translation>
    </message>
</context>
<context>
    <name>each-integral</name>
    <message>
        <source>Work out each integral.</source>
        <translation>Calcula cada integral.</translation>
    </message>
</context>
<context>
    <name>eliminate-by-resultant</name>
    <message>
        <source>No school method removes %1 here. The resultant of the two equations does.</source>
        <translation>Ningún método escolar elimina aquí %1. La resultante de las dos ecuaciones sí.</translation>
    </message>
</context>
<context>
    <name>empty</name>
    <message>
        <source>There is nothing to read. Type a polynomial, such as x^2 - 1.</source>
        <translation>No hay nada que leer. Escribe un polinomio, como x^2 - 1.</translation>
    </message>
</context>
<context>
    <name>empty-brackets</name>
    <message>
        <source>There is nothing between these brackets.</source>
        <translation>No hay nada entre estos paréntesis.</translation>
    </message>
</context>
<context>
    <name>empty-cell</name>
    <message>
        <source>Row %1 has nothing in column %2.</source>
        <translation>La fila %1 no tiene nada en la columna %2.</translation>
    </message>
</context>
<context>
    <name>empty-coefficient</name>
    <message>
        <source>Is the empty cell here a coefficient 0, or nothing?</source>
        <translation>¿Esta celda vacía es un coeficiente 0, o no es nada?</translation>
    </message>
</context>
<context>
    <name>empty-file</name>
    <message>
        <source>There is nothing to calculate in that file.</source>
        <translation>No hay nada que calcular en ese archivo.</translation>
    </message>
</context>
<context>
    <name>empty-name</name>
    <message>
        <source>Quotation marks make a name, and a name needs a letter.</source>
        <translation>Las comillas forman un nombre, y un nombre necesita una letra.</translation>
    </message>
</context>
<context>
    <name>empty-subscript</name>
    <message>
        <source>A subscript needs a number or a letter, as in x_1.</source>
        <translation>Un subíndice necesita un número o una letra, como en x_1.</translation>
    </message>
</context>
<context>
    <name>ends-always</name>
    <message>
        <source>The last line is always true, so every value is a solution.</source>
        <translation>La última línea siempre se cumple, así que todo valor es solución.</translation>
    </message>
</context>
<context>
    <name>ends-candidates</name>
    <message>
        <source>Not finished: put each value into the exercise, and reject those that fail.</source>
        <translation>Falta un paso: sustituye cada valor en el ejercicio y descarta los que no lo cumplan.</translation>
    </message>
</context>
<context>
    <name>ends-complex-missing</name>
    <message>
        <source>Right for real numbers. Now find the complex solutions.</source>
        <translation>Correcto en los números reales. Ahora halla las soluciones complejas.</translation>
    </message>
</context>
<context>
    <name>ends-divided</name>
    <message>
        <source>The division is done.</source>
        <translation>La división está hecha.</translation>
    </message>
</context>
<context>
    <name>ends-factored</name>
    <message>
        <source>The last line is fully factored.</source>
        <translation>La última línea está totalmente factorizada.</translation>
    </message>
</context>
<context>
    <name>ends-final</name>
    <message>
        <source>The last line is fully simplified, and does not factor any further.</source>
        <translation>La última línea está totalmente simplificada y no se factoriza más.</translation>
    </message>
</context>
<context>
    <name>ends-finished</name>
    <message>
        <source>That is the answer.</source>
        <translation>Esa es la respuesta.</translation>
    </message>
</context>
<context>
    <name>ends-half-divided</name>
    <message>
        <source>Right so far. Give both the quotient and the remainder.</source>
        <translation>Bien hasta aquí. Da el cociente y el resto.</translation>
    </message>
</context>
<context>
    <name>ends-inequality-solved</name>
    <message>
        <source>The inequality is solved.</source>
        <translation>La inecuación está resuelta.</translation>
    </message>
</context>
<context>
    <name>ends-inequality-unsolved</name>
    <message>
        <source>The inequality is not solved yet.</source>
        <translation>La inecuación aún no está resuelta.</translation>
    </message>
</context>
<context>
    <name>ends-integrated</name>
    <message>
        <source>The integral is found.</source>
        <translation>La integral está calculada.</translation>
    </message>
</context>
<context>
    <name>ends-mend</name>
    <message>
        <source>Line %1 is wrong. Correct it before you go on.</source>
        <translation>La línea %1 está mal. Corrígela antes de seguir.</translation>
    </message>
</context>
<context>
    <name>ends-mend-crossed</name>
    <message>
        <source>Correct or delete the line with the cross, and go on.</source>
        <translation>Corrige o borra la línea con la cruz, y sigue.</translation>
    </message>
</context>
<context>
    <name>ends-more-solutions</name>
    <message>
        <source>Right so far, but there is another solution.</source>
        <translation>Bien hasta aquí, pero hay otra solución.</translation>
    </message>
</context>
<context>
    <name>ends-negative-exponent</name>
    <message>
        <source>The value is right. Now write it with positive exponents.</source>
        <translation>El valor es correcto. Ahora escríbelo con exponentes positivos.</translation>
    </message>
</context>
<context>
    <name>ends-never</name>
    <message>
        <source>The last line is never true, so there is no solution.</source>
        <translation>La última línea nunca se cumple, así que no hay solución.</translation>
    </message>
</context>
<context>
    <name>ends-no-answer</name>
    <message>
        <source>No line gives an answer to the problem yet.</source>
        <translation>Ninguna línea responde aún al problema.</translation>
    </message>
</context>
<context>
    <name>ends-no-square</name>
    <message>
        <source>The value is right, but it is not yet one square and a number.</source>
        <translation>El valor es correcto, pero aún no es un cuadrado y un número.</translation>
    </message>
</context>
<context>
    <name>ends-not-apart</name>
    <message>
        <source>The value is right, but it is not a sum of partial fractions yet.</source>
        <translation>El valor es correcto, pero aún no es una suma de fracciones parciales.</translation>
    </message>
</context>
<context>
    <name>ends-not-divided</name>
    <message>
        <source>The value is right, but the division is not finished yet.</source>
        <translation>El valor es correcto, pero la división aún no está terminada.</translation>
    </message>
</context>
<context>
    <name>ends-not-exact</name>
    <message>
        <source>Give the solutions exactly, not rounded.</source>
        <translation>Da las soluciones exactas, sin redondear.</translation>
    </message>
</context>
<context>
    <name>ends-not-factored</name>
    <message>
        <source>The value is right, but it is not fully factored yet.</source>
        <translation>El valor es correcto, pero aún no está factorizado del todo.</translation>
    </message>
</context>
<context>
    <name>ends-not-simplified</name>
    <message>
        <source>The value is right, but it is not fully simplified yet.</source>
        <translation>El valor es correcto, pero aún no está simplificado del todo.</translation>
    </message>
</context>
<context>
    <name>ends-not-worked-out</name>
    <message>
        <source>The last line is not worked out yet.</source>
        <translation>La última línea aún no está calculada.</translation>
    </message>
</context>
<context>
    <name>ends-right-but-crossed</name>
    <message>
        <source>The answer is right. To finish, correct or delete the line with the cross.</source>
        <translation>La respuesta es correcta. Para terminar, corrige o borra la línea con la cruz.</translation>
    </message>
</context>
<context>
    <name>ends-right-despite</name>
    <message>
        <source>The answer is right, but line %1 is wrong.</source>
        <translation>La respuesta es correcta, pero la línea %1 está mal.</translation>
    </message>
</context>
<context>
    <name>ends-simplest</name>
    <message>
        <source>The last line is fully simplified.</source>
        <translation>La última línea está totalmente simplificada.</translation>
    </message>
</context>
<context>
    <name>ends-simplified</name>
    <message>
        <source>The last line is fully simplified. It could also be factored.</source>
        <translation>La última línea está totalmente simplificada. También se podría factorizar.</translation>
    </message>
</context>
<context>
    <name>ends-solved</name>
    <message>
        <source>The equation is solved.</source>
        <translation>La ecuación está resuelta.</translation>
    </message>
</context>
<context>
    <name>ends-system-solved</name>
    <message>
        <source>The system is solved.</source>
        <translation>El sistema está resuelto.</translation>
    </message>
</context>
<context>
    <name>ends-system-unsolved</name>
    <message>
        <source>The system is not solved yet.</source>
        <translation>El sistema aún no está resuelto.</translation>
    </message>
</context>
<context>
    <name>ends-unchecked</name>
    <message>
        <source>The last line is not checked.</source>
        <translation>La última línea no se ha revisado.</translation>
    </message>
</context>
<context>
    <name>ends-unfinished</name>
    <message>
        <source>The last line is not yet fully simplified, and not fully factored.</source>
        <translation>La última línea aún no está totalmente simplificada ni factorizada.</translation>
    </message>
</context>
<context>
    <name>ends-unknown</name>
    <message>
        <source>PolyCalc cannot tell whether the last line is in its simplest form.</source>
        <translation>PolyCalc no puede saber si la última línea está en su forma más simple.</translation>
    </message>
</context>
<context>
    <name>ends-unsolved</name>
    <message>
        <source>The equation is not solved yet.</source>
        <translation>La ecuación aún no está resuelta.</translation>
    </message>
</context>
<context>
    <name>ends-wrong</name>
    <message>
        <source>The answer is wrong. The first mistake is in line %1.</source>
        <translation>La respuesta es incorrecta. El primer error está en la línea %1.</translation>
    </message>
</context>
<context>
    <name>equal-sides</name>
    <message>
        <source>Find where the two sides are equal.</source>
        <translation>Halla dónde son iguales los dos miembros.</translation>
    </message>
</context>
<context>
    <name>equation</name>
    <message>
        <source>The equation is read as its left side minus its right side.</source>
        <translation>La ecuación se lee como su primer miembro menos el segundo.</translation>
    </message>
</context>
<context>
    <name>equation-as-value</name>
    <message>
        <source>Give only the value here, with no = sign.</source>
        <translation>Escribe aquí solo el valor, sin el signo =.</translation>
    </message>
</context>
<context>
    <name>euclid-coprime</name>
    <message>
        <source>The remainder is a number, so the two share no factor that has a variable.</source>
        <translation>El resto es un número, así que los dos no comparten ningún factor con variable.</translation>
    </message>
</context>
<context>
    <name>euclid-done</name>
    <message>
        <source>The remainder is 0, so the last divisor gives the greatest common divisor.</source>
        <translation>El resto es 0, así que el último divisor da el máximo común divisor.</translation>
    </message>
</context>
<context>
    <name>euclid-in-field</name>
    <message>
        <source>Divide %1 by %2. The remainder has the same divisors in common with %2.</source>
        <translation>Divide %1 entre %2. El resto tiene con %2 los mismos divisores comunes.</translation>
    </message>
</context>
<context>
    <name>euclid-round</name>
    <message>
        <source>Divide the last divisor by the remainder, with its common number taken out: %1 by %2.</source>
        <translation>Divide el último divisor entre el resto, sin su factor numérico común: %1 entre %2.</translation>
    </message>
</context>
<context>
    <name>euclid-start</name>
    <message>
        <source>Use Euclid&apos;s algorithm. Divide %1 by %2.</source>
        <translation>Usa el algoritmo de Euclides. Divide %1 entre %2.</translation>
    </message>
</context>
<context>
    <name>evaluate-summary</name>
    <message>
        <source>P with values put in for its variables</source>
        <translation>P con valores en lugar de sus variables</translation>
    </message>
</context>
<context>
    <name>evaluate-title</name>
    <message>
        <source>Evaluate</source>
        <translation>Evaluar</translation>
    </message>
</context>
<context>
    <name>even-power-not-negative</name>
    <message>
        <source>An even power of a real number is never negative.</source>
        <translation>Una potencia par de un número real nunca es negativa.</translation>
    </message>
</context>
<context>
    <name>every-number</name>
    <message>
        <source>Every real number is a solution.</source>
        <translation>Todo número real es solución.</translation>
    </message>
</context>
<context>
    <name>exact-division</name>
    <message>
        <source>Nothing is left over, so the quotient is %1 and the remainder is 0.</source>
        <translation>No sobra nada, así que el cociente es %1 y el resto es 0.</translation>
    </message>
</context>
<context>
    <name>exact-root</name>
    <message>
        <source>Take the root, using %1.</source>
        <translation>Extrae la raíz, usando %1.</translation>
    </message>
</context>
<context>
    <name>exact-roots</name>
    <message>
        <source>Take the roots, using %1.</source>
        <translation>Extrae las raíces, usando %1.</translation>
    </message>
</context>
<context>
    <name>exact-test-fails</name>
    <message>
        <source>An exact test shows that %1 is not a solution.</source>
        <translation>Una prueba exacta muestra que %1 no es solución.</translation>
    </message>
</context>
<context>
    <name>exact-test-holds</name>
    <message>
        <source>An exact test shows that %1 is a solution.</source>
        <translation>Una prueba exacta muestra que %1 es solución.</translation>
    </message>
</context>
<context>
    <name>excluded-bases</name>
    <message>
        <source>The base of a negative exponent cannot be 0, so %1.</source>
        <translation>La base de un exponente negativo no puede ser 0, así que %1.</translation>
    </message>
</context>
<context>
    <name>excluded-candidate</name>
    <message>
        <source>Reject %1, which would make a denominator 0.</source>
        <translation>Descarta %1, que anularía un denominador.</translation>
    </message>
</context>
<context>
    <name>excluded-values</name>
    <message>
        <source>A denominator cannot be 0, so %1.</source>
        <translation>Un denominador no puede ser 0, así que %1.</translation>
    </message>
</context>
<context>
    <name>exercise-numbers</name>
    <message>
        <source>The exercise numbers in front of the lines are left out.</source>
        <translation>Se omiten los números de ejercicio al principio de las líneas.</translation>
    </message>
</context>
<context>
    <name>exponent-as-root</name>
    <message>
        <source>A fraction in the exponent stands for a root.</source>
        <translation>Una fracción en el exponente indica una raíz.</translation>
    </message>
</context>
<context>
    <name>exponent-as-root-and-power</name>
    <message>
        <source>The denominator of the exponent gives a root, and its numerator a power.</source>
        <translation>El denominador del exponente da una raíz, y su numerador, una potencia.</translation>
    </message>
</context>
<context>
    <name>factor-all</name>
    <message>
        <source>Factor the numerators and the denominators.</source>
        <translation>Factoriza los numeradores y los denominadores.</translation>
    </message>
</context>
<context>
    <name>factor-both</name>
    <message>
        <source>Factor the numerator and the denominator.</source>
        <translation>Factoriza el numerador y el denominador.</translation>
    </message>
</context>
<context>
    <name>factor-denominator</name>
    <message>
        <source>Factor the denominator.</source>
        <translation>Factoriza el denominador.</translation>
    </message>
</context>
<context>
    <name>factor-denominators</name>
    <message>
        <source>Factor the denominators.</source>
        <translation>Factoriza los denominadores.</translation>
    </message>
</context>
<context>
    <name>factor-derivative</name>
    <message>
        <source>Take out the common factors, and simplify what is left.</source>
        <translation>Saca los factores comunes y simplifica lo que queda.</translation>
    </message>
</context>
<context>
    <name>factor-each-group</name>
    <message>
        <source>Take the common factor out of each group.</source>
        <translation>Saca factor común en cada grupo.</translation>
    </message>
</context>
<context>
    <name>factor-groups</name>
    <message>
        <source>Make two groups, and take the common factor out of each.</source>
        <translation>Forma dos grupos y saca factor común en cada uno.</translation>
    </message>
</context>
<context>
    <name>factor-numerator</name>
    <message>
        <source>Factor the numerator.</source>
        <translation>Factoriza el numerador.</translation>
    </message>
</context>
<context>
    <name>factor-of-number</name>
    <message>
        <source>A number has no polynomial factors.</source>
        <translation>Un número no tiene factores polinómicos.</translation>
    </message>
</context>
<context>
    <name>factor-operand</name>
    <message>
        <source>Factor %1.</source>
        <translation>Factoriza %1.</translation>
    </message>
</context>
<context>
    <name>factor-rationally</name>
    <message>
        <source>First factor with rational numbers.</source>
        <translation>Primero factoriza con números racionales.</translation>
    </message>
</context>
<context>
    <name>factor-summary</name>
    <message>
        <source>P as a product of irreducible factors</source>
        <translation>P como producto de factores irreducibles</translation>
    </message>
</context>
<context>
    <name>factor-title</name>
    <message>
        <source>Factor</source>
        <translation>Factorizar</translation>
    </message>
</context>
<context>
    <name>factorial</name>
    <message>
        <source>A factorial (%1) is not a polynomial.</source>
        <translation>Un factorial (%1) no es un polinomio.</translation>
    </message>
</context>
<context>
    <name>factors-by-algorithm</name>
    <message>
        <source>PolyCalc finds the factors by an algorithm. Multiply them out to check.</source>
        <translation>PolyCalc halla los factores con un algoritmo. Multiplícalos para comprobarlo.</translation>
    </message>
</context>
<context>
    <name>file-fault</name>
    <message>
        <source>The system says: %1.</source>
        <translation>El sistema dice: %1.</translation>
    </message>
</context>
<context>
    <name>fill-in-ansatz</name>
    <message>
        <source>Put these numbers into the fractions.</source>
        <translation>Pon estos números en las fracciones.</translation>
    </message>
</context>
<context>
    <name>find-antiderivative</name>
    <message>
        <source>Find an antiderivative.</source>
        <translation>Halla una primitiva.</translation>
    </message>
</context>
<context>
    <name>find-perfect-cube</name>
    <message>
        <source>Under the root, split off the largest perfect cube.</source>
        <translation>Dentro de la raíz, separa el mayor cubo perfecto.</translation>
    </message>
</context>
<context>
    <name>find-perfect-power</name>
    <message>
        <source>Under the root, split off the largest factor whose root is a whole number.</source>
        <translation>Dentro de la raíz, separa el mayor factor cuya raíz sea un número entero.</translation>
    </message>
</context>
<context>
    <name>find-perfect-square</name>
    <message>
        <source>Under the root, split off the largest perfect square.</source>
        <translation>Dentro de la raíz, separa el mayor cuadrado perfecto.</translation>
    </message>
</context>
<context>
    <name>first-power</name>
    <message>
        <source>The exponent 1 changes nothing.</source>
        <translation>El exponente 1 no cambia nada.</translation>
    </message>
</context>
<context>
    <name>fit-by-computer</name>
    <message>
        <source>PolyCalc solves the normal equations of least squares in exact fractions, and checks that the residuals are orthogonal to each power of the variable.</source>
        <translation>PolyCalc resuelve las ecuaciones normales de mínimos cuadrados con fracciones exactas y comprueba que los residuos son ortogonales a cada potencia de la variable.</translation>
    </message>
</context>
<context>
    <name>fit-deviation</name>
    <message>
        <source>For the standard deviation, divide the squared residuals by the number of points less that of the coefficients, %1, and take the root.</source>
        <translation>Para la desviación estándar, divide los cuadrados de los residuos entre el número de puntos menos el de coeficientes, %1, y saca la raíz.</translation>
    </message>
</context>
<context>
    <name>fit-model</name>
    <message>
        <source>Look for the coefficients that make the sum of the squared residuals least. A residual is how far a point lies above the curve.</source>
        <translation>Busca los coeficientes que hacen mínima la suma de los cuadrados de los residuos. Un residuo es lo que un punto queda por encima de la curva.</translation>
    </message>
</context>
<context>
    <name>fit-needs-digits</name>
    <message>
        <source>Rounded like this, the coefficients give another curve. To use them, take %1 digits.</source>
        <translation>Redondeados así, los coeficientes dan otra curva. Para usarlos, toma %1 cifras.</translation>
    </message>
</context>
<context>
    <name>fit-needs-fractions</name>
    <message>
        <source>A fit takes whole numbers, decimals and fractions, but not %1.</source>
        <translation>Un ajuste admite enteros, decimales y fracciones, pero no %1.</translation>
    </message>
</context>
<context>
    <name>fit-r-squared</name>
    <message>
        <source>R² is the share of the spread that the curve explains.</source>
        <translation>R² es la parte de la dispersión que la curva explica.</translation>
    </message>
</context>
<context>
    <name>fit-residuals</name>
    <message>
        <source>To judge the fit, add up the squared distances from the curve, and those from the mean height, %1.</source>
        <translation>Para valorar el ajuste, suma los cuadrados de las distancias a la curva y los de las distancias a la altura media, %1.</translation>
    </message>
</context>
<context>
    <name>fit-result</name>
    <message>
        <source>Put the coefficients into the model.</source>
        <translation>Sustituye los coeficientes en el modelo.</translation>
    </message>
</context>
<context>
    <name>fit-summary</name>
    <message>
        <source>The least-squares polynomial, its R² and the residual standard deviation</source>
        <translation>El polinomio de mínimos cuadrados, su R² y la desviación estándar residual</translation>
    </message>
</context>
<context>
    <name>fit-sums</name>
    <message>
        <source>Work out these values for each point, and add up each column.</source>
        <translation>Calcula estos valores para cada punto y suma cada columna.</translation>
    </message>
</context>
<context>
    <name>fit-title</name>
    <message>
        <source>Fit</source>
        <translation>Ajustar</translation>
    </message>
</context>
<context>
    <name>fitted-polynomial</name>
    <message>
        <source>Polynomial</source>
        <translation>Polinomio</translation>
    </message>
</context>
<context>
    <name>float-suffix</name>
    <message>
        <source>Does “%1” after a number mark a float, or is it a variable?</source>
        <translation>¿“%1” tras un número indica coma flotante o es una variable?</translation>
    </message>
</context>
<context>
    <name>foreign-symbol</name>
    <message>
        <source>The symbol %1 has no place in a polynomial.</source>
        <translation>El símbolo %1 no cabe en un polinomio.</translation>
    </message>
</context>
<context>
    <name>formula-may-be-complex</name>
    <message>
        <source>For some values of the other letters, these roots may not be real.</source>
        <translation>Para algunos valores de las otras letras, estas raíces pueden no ser reales.</translation>
    </message>
</context>
<context>
    <name>fortran-exponent</name>
    <message>
        <source>Is “%1” a power of ten, as Fortran writes it?</source>
        <translation>¿“%1” es una potencia de diez, como la escribe Fortran?</translation>
    </message>
</context>
<context>
    <name>fraction-bar</name>
    <message>
        <source>This looks like a fraction bar, but what is above and below it is not clear. Write the fraction as (x + 1)/(x - 1).</source>
        <translation>Esto parece una raya de fracción, pero no está claro qué hay encima y debajo. Escribe la fracción como (x + 1)/(x - 1).</translation>
    </message>
</context>
<context>
    <name>fraction-coefficient</name>
    <message>
        <source>%1 is read as a coefficient: what follows is multiplied by it.</source>
        <translation>%1 se lee como coeficiente: multiplica a lo que sigue.</translation>
    </message>
</context>
<context>
    <name>fraction-is-remainder</name>
    <message>
        <source>%3 does not divide %2, so that is the remainder, and the quotient is %1.</source>
        <translation>%3 no divide a %2, así que ese es el resto, y el cociente es %1.</translation>
    </message>
</context>
<context>
    <name>fractions-by-computer</name>
    <message>
        <source>With other letters in it, PolyCalc splits this by a computer algorithm. Adding the fractions up gives the input again.</source>
        <translation>Como hay otras letras, PolyCalc lo descompone con un algoritmo. Al sumar las fracciones se obtiene de nuevo la entrada.</translation>
    </message>
</context>
<context>
    <name>free-unknowns</name>
    <message>
        <source>There are infinitely many solutions. Free to choose: %1.</source>
        <translation>Hay infinitas soluciones. De libre elección: %1.</translation>
    </message>
</context>
<context>
    <name>from-label</name>
    <message>
        <source>From</source>
        <translation>Desde</translation>
    </message>
</context>
<context>
    <name>from-spoken</name>
    <message>
        <source>Lower bound</source>
        <translation>Límite inferior</translation>
    </message>
</context>
<context>
    <name>function</name>
    <message>
        <source>%1 is a function that a polynomial cannot contain.</source>
        <translation>%1 es una función que un polinomio no puede contener.</translation>
    </message>
</context>
<context>
    <name>function-notation</name>
    <message>
        <source>%1(…) is read as %1 times the bracket, not as a function.</source>
        <translation>%1(…) se lee como %1 por el paréntesis, no como una función.</translation>
    </message>
</context>
<context>
    <name>garbled-reply</name>
    <message>
        <source>The answer of the calculation could not be read.</source>
        <translation>No se pudo leer la respuesta del cálculo.</translation>
    </message>
</context>
<context>
    <name>gcd-of-numbers</name>
    <message>
        <source>The greatest common divisor of the numbers %1 and %2 is %3.</source>
        <translation>El máximo común divisor de los números %1 y %2 es %3.</translation>
    </message>
</context>
<context>
    <name>gcd-summary</name>
    <message>
        <source>The greatest common divisor of P and Q</source>
        <translation>El máximo común divisor de P y Q</translation>
    </message>
</context>
<context>
    <name>gcd-symbol</name>
    <message>
        <source>GCD</source>
        <translation>MCD</translation>
    </message>
</context>
<context>
    <name>gcd-title</name>
    <message>
        <source>Greatest common divisor</source>
        <translation>Máximo común divisor</translation>
    </message>
</context>
<context>
    <name>gcd-with-zero</name>
    <message>
        <source>Everything divides 0, so only the other polynomial counts.</source>
        <translation>Todo divide a 0, así que solo cuenta el otro polinomio.</translation>
    </message>
</context>
<context>
    <name>greek-name</name>
    <message>
        <source>%1 is read as the Greek letter %2. Put * between the letters for a product.</source>
        <translation>%1 se lee como la letra griega %2. Pon * entre las letras para un producto.</translation>
    </message>
</context>
<context>
    <name>grid</name>
    <message>
        <source>The grid method</source>
        <translation>Método de la tabla</translation>
    </message>
</context>
<context>
    <name>grid-caption</name>
    <message>
        <source>Each cell is its row times its column. The cells add up to %1.</source>
        <translation>Cada casilla es su fila por su columna. Las casillas suman %1.</translation>
    </message>
</context>
<context>
    <name>group-by-powers</name>
    <message>
        <source>Multiply out, and group the terms by their power of %1.</source>
        <translation>Desarrolla y agrupa los términos según su potencia de %1.</translation>
    </message>
</context>
<context>
    <name>group-like-terms</name>
    <message>
        <source>Group the like terms.</source>
        <translation>Agrupa los términos semejantes.</translation>
    </message>
</context>
<context>
    <name>group-square</name>
    <message>
        <source>Group the three terms that make a perfect square.</source>
        <translation>Agrupa los tres términos que forman un cuadrado perfecto.</translation>
    </message>
</context>
<context>
    <name>header-row</name>
    <message>
        <source>“%1” is read as a heading, and left out.</source>
        <translation>«%1» se lee como encabezado y se omite.</translation>
    </message>
</context>
<context>
    <name>heading</name>
    <message>
        <source>“%1” looks like a heading, not a part of the formula. Leave it out?</source>
        <translation>«%1» parece un encabezado, no una parte de la fórmula. ¿Quitarlo?</translation>
    </message>
</context>
<context>
    <name>holds-everywhere</name>
    <message>
        <source>This equation holds at every point.</source>
        <translation>Esta ecuación se cumple en todos los puntos.</translation>
    </message>
</context>
<context>
    <name>holds-nowhere</name>
    <message>
        <source>This equation holds at no point.</source>
        <translation>Esta ecuación no se cumple en ningún punto.</translation>
    </message>
</context>
<context>
    <name>horner-caption</name>
    <message>
        <source>Bring down the first coefficient; then multiply by %1 and add, column by column. The last sum is the value.</source>
        <translation>Baja el primer coeficiente; luego multiplica por %1 y suma, columna a columna. La última suma es el valor.</translation>
    </message>
</context>
<context>
    <name>horner-scheme</name>
    <message>
        <source>Horner&apos;s scheme</source>
        <translation>Esquema de Horner</translation>
    </message>
</context>
<context>
    <name>horner-summary</name>
    <message>
        <source>P nested, as Horner&apos;s scheme evaluates it</source>
        <translation>P anidado, como lo evalúa el esquema de Horner</translation>
    </message>
</context>
<context>
    <name>horner-title</name>
    <message>
        <source>Horner form</source>
        <translation>Forma de Horner</translation>
    </message>
</context>
<context>
    <name>i-squared</name>
    <message>
        <source>Use %1.</source>
        <translation>Usa %1.</translation>
    </message>
</context>
<context>
    <name>imaginary-root</name>
    <message>
        <source>The square root of a negative number is imaginary: %1.</source>
        <translation>La raíz cuadrada de un número negativo es imaginaria: %1.</translation>
    </message>
</context>
<context>
    <name>incomplete-fraction</name>
    <message>
        <source>A fraction needs two parts, as in \frac{1}{2}.</source>
        <translation>Una fracción necesita dos partes, como en \frac{1}{2}.</translation>
    </message>
</context>
<context>
    <name>incomplete-integral</name>
    <message>
        <source>Write an integral as ∫ x^2 dx, or as ∫_0^1 x^2 dx.</source>
        <translation>Escribe una integral como ∫ x^2 dx o como ∫_0^1 x^2 dx.</translation>
    </message>
</context>
<context>
    <name>index-or-footnote</name>
    <message>
        <source>Is %1 an index, or a footnote?</source>
        <translation>¿%1 es un subíndice o una nota al pie?</translation>
    </message>
</context>
<context>
    <name>indexed-variable</name>
    <message>
        <source>%1 is read as a variable with an index.</source>
        <translation>%1 se lee como una variable con subíndice.</translation>
    </message>
</context>
<context>
    <name>inequality</name>
    <message>
        <source>An inequality (%1) is not a polynomial. Solve takes it.</source>
        <translation>Una inecuación (%1) no es un polinomio. Resolver la admite.</translation>
    </message>
</context>
<context>
    <name>inequality-with-letters</name>
    <message>
        <source>PolyCalc solves an inequality only in one unknown, with no other letter in it. In two unknowns, the window&apos;s plot shades where it holds.</source>
        <translation>PolyCalc solo resuelve una inecuación en una incógnita, sin ninguna otra letra. Con dos incógnitas, la gráfica de la ventana sombrea dónde se cumple.</translation>
    </message>
</context>
<context>
    <name>inner-call</name>
    <message>
        <source>Work out the inner operation.</source>
        <translation>Calcula la operación interior.</translation>
    </message>
</context>
<context>
    <name>inner-compose</name>
    <message>
        <source>In %1, put %3 in place of %2.</source>
        <translation>En %1, pon %3 en lugar de %2.</translation>
    </message>
</context>
<context>
    <name>inner-degree</name>
    <message>
        <source>Find the degree of %1.</source>
        <translation>Halla el grado de %1.</translation>
    </message>
</context>
<context>
    <name>inner-degree-in</name>
    <message>
        <source>Find the degree of %1 in %2.</source>
        <translation>Halla el grado de %1 en %2.</translation>
    </message>
</context>
<context>
    <name>inner-derivative</name>
    <message>
        <source>Differentiate the inside.</source>
        <translation>Deriva el interior.</translation>
    </message>
</context>
<context>
    <name>inner-discriminant</name>
    <message>
        <source>Find the discriminant of %1 in %2.</source>
        <translation>Halla el discriminante de %1 en %2.</translation>
    </message>
</context>
<context>
    <name>inner-fit</name>
    <message>
        <source>Fit a polynomial of degree %1 to %2.</source>
        <translation>Ajusta un polinomio de grado %1 a %2.</translation>
    </message>
</context>
<context>
    <name>inner-gcd</name>
    <message>
        <source>Find the greatest common divisor of %1 and %2.</source>
        <translation>Halla el máximo común divisor de %1 y %2.</translation>
    </message>
</context>
<context>
    <name>inner-integral</name>
    <message>
        <source>Find %1 from %2 to %3.</source>
        <translation>Halla %1 de %2 a %3.</translation>
    </message>
</context>
<context>
    <name>inner-interpolate</name>
    <message>
        <source>Find the polynomial of least degree through %1.</source>
        <translation>Halla el polinomio de menor grado que pasa por %1.</translation>
    </message>
</context>
<context>
    <name>inner-lcm</name>
    <message>
        <source>Find the least common multiple of %1 and %2.</source>
        <translation>Halla el mínimo común múltiplo de %1 y %2.</translation>
    </message>
</context>
<context>
    <name>inner-leading-coefficient</name>
    <message>
        <source>Find the leading coefficient of %1.</source>
        <translation>Halla el coeficiente principal de %1.</translation>
    </message>
</context>
<context>
    <name>inner-leading-term</name>
    <message>
        <source>Find the leading term of %1.</source>
        <translation>Halla el término principal de %1.</translation>
    </message>
</context>
<context>
    <name>inner-rest</name>
    <message>
        <source>Leave out the leading term of %1.</source>
        <translation>Quita el término principal de %1.</translation>
    </message>
</context>
<context>
    <name>inner-resultant</name>
    <message>
        <source>Find the resultant of %1 and %2 in %3.</source>
        <translation>Halla la resultante de %1 y %2 en %3.</translation>
    </message>
</context>
<context>
    <name>inner-results</name>
    <message>
        <source>Put in what was worked out.</source>
        <translation>Sustituye lo que se ha calculado.</translation>
    </message>
</context>
<context>
    <name>inner-value</name>
    <message>
        <source>Find the value of %1 at %2.</source>
        <translation>Halla el valor de %1 en %2.</translation>
    </message>
</context>
<context>
    <name>input-or-output</name>
    <message>
        <source>“%1” is what a program was given, and what it answered. Which one do you want?</source>
        <translation>“%1” es lo que recibió un programa y lo que respondió. ¿Cuál quieres?</translation>
    </message>
</context>
<context>
    <name>inside-brackets</name>
    <message>
        <source>Simplify inside the brackets first.</source>
        <translation>Simplifica primero dentro de los paréntesis.</translation>
    </message>
</context>
<context>
    <name>inside-each-bracket</name>
    <message>
        <source>Simplify inside each bracket.</source>
        <translation>Simplifica dentro de cada paréntesis.</translation>
    </message>
</context>
<context>
    <name>instruction</name>
    <message>
        <source>“%1” is read as an instruction.</source>
        <translation>“%1” se lee como una instrucción.</translation>
    </message>
</context>
<context>
    <name>instruction-add</name>
    <message>
        <source>Add.</source>
        <translation>Suma.</translation>
    </message>
</context>
<context>
    <name>instruction-apart</name>
    <message>
        <source>Decompose into partial fractions.</source>
        <translation>Descompón en fracciones parciales.</translation>
    </message>
</context>
<context>
    <name>instruction-by-factoring</name>
    <message>
        <source>Solve by factoring.</source>
        <translation>Resuelve factorizando.</translation>
    </message>
</context>
<context>
    <name>instruction-by-square</name>
    <message>
        <source>Solve by completing the square.</source>
        <translation>Resuelve completando el cuadrado.</translation>
    </message>
</context>
<context>
    <name>instruction-check</name>
    <message>
        <source>Find the first wrong line.</source>
        <translation>Encuentra la primera línea incorrecta.</translation>
    </message>
</context>
<context>
    <name>instruction-coefficients</name>
    <message>
        <source>List the coefficients, highest power first.</source>
        <translation>Enumera los coeficientes, empezando por la mayor potencia.</translation>
    </message>
</context>
<context>
    <name>instruction-collect</name>
    <message>
        <source>Group the terms by powers of the variable.</source>
        <translation>Agrupa los términos según las potencias de la variable.</translation>
    </message>
</context>
<context>
    <name>instruction-complete-square</name>
    <message>
        <source>Complete the square.</source>
        <translation>Completa el cuadrado.</translation>
    </message>
</context>
<context>
    <name>instruction-complex</name>
    <message>
        <source>Write in the form a + bi.</source>
        <translation>Escribe en la forma a + bi.</translation>
    </message>
</context>
<context>
    <name>instruction-compose</name>
    <message>
        <source>Find %1.</source>
        <translation>Halla %1.</translation>
    </message>
</context>
<context>
    <name>instruction-compose-given</name>
    <message>
        <source>Find f(g(x)).</source>
        <translation>Halla f(g(x)).</translation>
    </message>
</context>
<context>
    <name>instruction-degree</name>
    <message>
        <source>Find the degree.</source>
        <translation>Halla el grado.</translation>
    </message>
</context>
<context>
    <name>instruction-derive</name>
    <message>
        <source>Find the derivative.</source>
        <translation>Halla la derivada.</translation>
    </message>
</context>
<context>
    <name>instruction-discriminant</name>
    <message>
        <source>Find the discriminant.</source>
        <translation>Halla el discriminante.</translation>
    </message>
</context>
<context>
    <name>instruction-divide</name>
    <message>
        <source>Divide.</source>
        <translation>Divide.</translation>
    </message>
</context>
<context>
    <name>instruction-elimination</name>
    <message>
        <source>Solve by elimination.</source>
        <translation>Resuelve por reducción.</translation>
    </message>
</context>
<context>
    <name>instruction-evaluate</name>
    <message>
        <source>Evaluate for %1.</source>
        <translation>Evalúa para %1.</translation>
    </message>
</context>
<context>
    <name>instruction-evaluate-given</name>
    <message>
        <source>Evaluate for the given values.</source>
        <translation>Evalúa para los valores dados.</translation>
    </message>
</context>
<context>
    <name>instruction-exponents</name>
    <message>
        <source>Simplify. Use only positive exponents.</source>
        <translation>Simplifica. Usa solo exponentes positivos.</translation>
    </message>
</context>
<context>
    <name>instruction-factor</name>
    <message>
        <source>Factor completely.</source>
        <translation>Factoriza por completo.</translation>
    </message>
</context>
<context>
    <name>instruction-fit</name>
    <message>
        <source>Find the least-squares polynomial of degree %1.</source>
        <translation>Halla el polinomio de mínimos cuadrados de grado %1.</translation>
    </message>
</context>
<context>
    <name>instruction-formula</name>
    <message>
        <source>Solve with the quadratic formula.</source>
        <translation>Resuelve con la fórmula cuadrática.</translation>
    </message>
</context>
<context>
    <name>instruction-gcd</name>
    <message>
        <source>Find the greatest common divisor.</source>
        <translation>Halla el máximo común divisor.</translation>
    </message>
</context>
<context>
    <name>instruction-horner</name>
    <message>
        <source>Write in Horner form.</source>
        <translation>Escribe en la forma de Horner.</translation>
    </message>
</context>
<context>
    <name>instruction-integrate</name>
    <message>
        <source>Find the integral.</source>
        <translation>Halla la integral.</translation>
    </message>
</context>
<context>
    <name>instruction-integrate-between</name>
    <message>
        <source>Find the integral from %1 to %2.</source>
        <translation>Halla la integral de %1 a %2.</translation>
    </message>
</context>
<context>
    <name>instruction-interpolate</name>
    <message>
        <source>Find the polynomial of least degree through the points.</source>
        <translation>Halla el polinomio de menor grado que pasa por los puntos.</translation>
    </message>
</context>
<context>
    <name>instruction-is-root</name>
    <message>
        <source>Decide whether %1 is a root.</source>
        <translation>Decide si %1 es una raíz.</translation>
    </message>
</context>
<context>
    <name>instruction-lcm</name>
    <message>
        <source>Find the least common multiple.</source>
        <translation>Halla el mínimo común múltiplo.</translation>
    </message>
</context>
<context>
    <name>instruction-leading-coefficient</name>
    <message>
        <source>Find the leading coefficient.</source>
        <translation>Halla el coeficiente principal.</translation>
    </message>
</context>
<context>
    <name>instruction-leading-term</name>
    <message>
        <source>Find the leading term.</source>
        <translation>Halla el término principal.</translation>
    </message>
</context>
<context>
    <name>instruction-multiply</name>
    <message>
        <source>Multiply.</source>
        <translation>Multiplica.</translation>
    </message>
</context>
<context>
    <name>instruction-numbers</name>
    <message>
        <source>Work %1.</source>
        <translation>Trabaja %1.</translation>
    </message>
</context>
<context>
    <name>instruction-one-fraction</name>
    <message>
        <source>Write as one fraction, in lowest terms.</source>
        <translation>Escribe como una sola fracción irreducible.</translation>
    </message>
</context>
<context>
    <name>instruction-rationalise</name>
    <message>
        <source>Rationalise the denominator, and simplify.</source>
        <translation>Racionaliza el denominador y simplifica.</translation>
    </message>
</context>
<context>
    <name>instruction-rest</name>
    <message>
        <source>Write the polynomial without its leading term.</source>
        <translation>Escribe el polinomio sin su término principal.</translation>
    </message>
</context>
<context>
    <name>instruction-resultant</name>
    <message>
        <source>Find the resultant.</source>
        <translation>Halla la resultante.</translation>
    </message>
</context>
<context>
    <name>instruction-roots</name>
    <message>
        <source>Find all the roots.</source>
        <translation>Halla todas las raíces.</translation>
    </message>
</context>
<context>
    <name>instruction-simplify</name>
    <message>
        <source>Simplify.</source>
        <translation>Simplifica.</translation>
    </message>
</context>
<context>
    <name>instruction-solve</name>
    <message>
        <source>Solve.</source>
        <translation>Resuelve.</translation>
    </message>
</context>
<context>
    <name>instruction-solve-for</name>
    <message>
        <source>Solve for %1.</source>
        <translation>Despeja %1.</translation>
    </message>
</context>
<context>
    <name>instruction-square-roots</name>
    <message>
        <source>Solve by taking square roots.</source>
        <translation>Resuelve sacando raíces cuadradas.</translation>
    </message>
</context>
<context>
    <name>instruction-substitution</name>
    <message>
        <source>Solve by substitution.</source>
        <translation>Resuelve por sustitución.</translation>
    </message>
</context>
<context>
    <name>instruction-subtract</name>
    <message>
        <source>Subtract.</source>
        <translation>Resta.</translation>
    </message>
</context>
<context>
    <name>instruction-terms</name>
    <message>
        <source>List the terms.</source>
        <translation>Enumera los términos.</translation>
    </message>
</context>
<context>
    <name>instruction-tidy</name>
    <message>
        <source>Simplify without multiplying out.</source>
        <translation>Simplifica sin desarrollar.</translation>
    </message>
</context>
<context>
    <name>instruction-tree</name>
    <message>
        <source>Describe the structure of the expression.</source>
        <translation>Describe la estructura de la expresión.</translation>
    </message>
</context>
<context>
    <name>instruction-variable</name>
    <message>
        <source>Take %1 as the variable.</source>
        <translation>Toma %1 como variable.</translation>
    </message>
</context>
<context>
    <name>integral-by-computer</name>
    <message>
        <source>PolyCalc finds this by a computer algorithm. Differentiate it to check.</source>
        <translation>PolyCalc lo halla con un algoritmo informático. Derívalo para comprobarlo.</translation>
    </message>
</context>
<context>
    <name>integral-diverges</name>
    <message>
        <source>This integral does not exist: a denominator is 0 at a bound, or between the bounds.</source>
        <translation>Esta integral no existe: un denominador es 0 en un límite o entre los límites.</translation>
    </message>
</context>
<context>
    <name>integral-in-letter</name>
    <message>
        <source>Then %1. Write the integral with %2.</source>
        <translation>Entonces %1. Escribe la integral con %2.</translation>
    </message>
</context>
<context>
    <name>integral-of-constant</name>
    <message>
        <source>The integral of a constant is that constant times %1.</source>
        <translation>La integral de una constante es esa constante por %1.</translation>
    </message>
</context>
<context>
    <name>integral-of-fraction</name>
    <message>
        <source>Modulo a prime, PolyCalc integrates only polynomials.</source>
        <translation>Módulo un primo, PolyCalc solo integra polinomios.</translation>
    </message>
</context>
<context>
    <name>integral-power-and-constant-rule</name>
    <message>
        <source>Use the power rule: %1. A constant is multiplied by %2.</source>
        <translation>Usa la regla de la potencia: %1. Una constante se multiplica por %2.</translation>
    </message>
</context>
<context>
    <name>integral-sum-rule</name>
    <message>
        <source>Integrate term by term (the sum rule).</source>
        <translation>Integra término a término (regla de la suma).</translation>
    </message>
</context>
<context>
    <name>integrand-apart</name>
    <message>
        <source>Split it into partial fractions.</source>
        <translation>Descomponlo en fracciones parciales.</translation>
    </message>
</context>
<context>
    <name>integrate-each-term</name>
    <message>
        <source>Integrate term by term.</source>
        <translation>Integra término a término.</translation>
    </message>
</context>
<context>
    <name>integrate-part</name>
    <message>
        <source>Integrate %1.</source>
        <translation>Integra %1.</translation>
    </message>
</context>
<context>
    <name>integrate-summary</name>
    <message>
        <source>The antiderivative of P, or its integral between two bounds</source>
        <translation>La primitiva de P, o su integral entre dos límites</translation>
    </message>
</context>
<context>
    <name>integrate-title</name>
    <message>
        <source>Integral</source>
        <translation>Integral</translation>
    </message>
</context>
<context>
    <name>internal</name>
    <message>
        <source>PolyCalc ran into a fault of its own: %1.</source>
        <translation>PolyCalc tuvo un fallo interno: %1.</translation>
    </message>
</context>
<context>
    <name>interpolate-summary</name>
    <message>
        <source>The polynomial of least degree through the given points</source>
        <translation>El polinomio de menor grado que pasa por los puntos dados</translation>
    </message>
</context>
<context>
    <name>interpolate-title</name>
    <message>
        <source>Interpolate</source>
        <translation>Interpolar</translation>
    </message>
</context>
<context>
    <name>interpolation-by-computer</name>
    <message>
        <source>PolyCalc finds the polynomial of least degree through the points by a computer algorithm. Putting each point in shows that it fits.</source>
        <translation>PolyCalc halla con un algoritmo el polinomio de menor grado que pasa por los puntos. Al sustituir cada punto se ve que encaja.</translation>
    </message>
</context>
<context>
    <name>intersection</name>
    <message>
        <source>Keep the numbers that satisfy all the parts.</source>
        <translation>Quédate con los números que cumplen todas las partes.</translation>
    </message>
</context>
<context>
    <name>into-bracket</name>
    <message>
        <source>Multiply each term in the bracket by what stands in front of it.</source>
        <translation>Multiplica cada término del paréntesis por lo que tiene delante.</translation>
    </message>
</context>
<context>
    <name>into-constant</name>
    <message>
        <source>Write it in standard form. The constant by which that differs becomes part of %1.</source>
        <translation>Escríbelo en forma estándar. La constante en que difiere pasa a formar parte de %1.</translation>
    </message>
</context>
<context>
    <name>into-formula</name>
    <message>
        <source>Put the terms into the formula.</source>
        <translation>Sustituye los términos en la fórmula.</translation>
    </message>
</context>
<context>
    <name>inverse-modulo</name>
    <message>
        <source>Modulo %1, dividing by %2 is multiplying by its inverse, %3.</source>
        <translation>Módulo %1, dividir entre %2 es multiplicar por su inverso, %3.</translation>
    </message>
</context>
<context>
    <name>irrational</name>
    <message>
        <source>Only a rational number can stand here.</source>
        <translation>Aquí solo puede ir un número racional.</translation>
    </message>
</context>
<context>
    <name>irreducible</name>
    <message>
        <source>This does not factor: it is irreducible over the rational numbers.</source>
        <translation>No se factoriza: es irreducible en los números racionales.</translation>
    </message>
</context>
<context>
    <name>irreducible-but-constant</name>
    <message>
        <source>Only a number comes out: the rest is irreducible over the rational numbers.</source>
        <translation>Solo sale un número: lo demás es irreducible en los números racionales.</translation>
    </message>
</context>
<context>
    <name>irreducible-fraction</name>
    <message>
        <source>Neither the numerator nor the denominator factors any further.</source>
        <translation>Ni el numerador ni el denominador se factorizan más.</translation>
    </message>
</context>
<context>
    <name>irreducible-here</name>
    <message>
        <source>With these numbers, this has no factors of lower degree.</source>
        <translation>Con estos números, esto no tiene factores de menor grado.</translation>
    </message>
</context>
<context>
    <name>is-a-root</name>
    <message>
        <source>The value is 0, so this is a root.</source>
        <translation>El valor es 0, así que es una raíz.</translation>
    </message>
</context>
<context>
    <name>is-no-root</name>
    <message>
        <source>The value is not 0, so this is not a root.</source>
        <translation>El valor no es 0, así que no es una raíz.</translation>
    </message>
</context>
<context>
    <name>is-root-summary</name>
    <message>
        <source>Whether P is zero at the given values</source>
        <translation>Si P se anula en los valores dados</translation>
    </message>
</context>
<context>
    <name>is-root-title</name>
    <message>
        <source>Is it a root?</source>
        <translation>¿Es raíz?</translation>
    </message>
</context>
<context>
    <name>isolate-absolute</name>
    <message>
        <source>Get the absolute value alone on one side.</source>
        <translation>Deja el valor absoluto solo en un miembro.</translation>
    </message>
</context>
<context>
    <name>isolate-absolute-turning</name>
    <message>
        <source>Get the absolute value alone. That divides by a negative number, so reverse the inequality sign.</source>
        <translation>Despeja el valor absoluto. Eso divide entre un número negativo, así que invierte la desigualdad.</translation>
    </message>
</context>
<context>
    <name>isolate-one-root</name>
    <message>
        <source>Get one root alone on one side.</source>
        <translation>Deja una raíz sola en un miembro.</translation>
    </message>
</context>
<context>
    <name>isolate-power</name>
    <message>
        <source>Get %1 alone on one side.</source>
        <translation>Despeja %1.</translation>
    </message>
</context>
<context>
    <name>isolate-root</name>
    <message>
        <source>Get the root alone on one side.</source>
        <translation>Deja la raíz sola en un miembro.</translation>
    </message>
</context>
<context>
    <name>join-factors</name>
    <message>
        <source>Write equal factors as powers, and the numbers in front.</source>
        <translation>Escribe los factores iguales como potencias, y los números delante.</translation>
    </message>
</context>
<context>
    <name>joined-lines</name>
    <message>
        <source>A line that starts with a minus continues the line above.</source>
        <translation>Una línea que empieza por menos continúa la anterior.</translation>
    </message>
</context>
<context>
    <name>joins-system</name>
    <message>
        <source>This is read as another equation of the exercise.</source>
        <translation>Se lee como otra ecuación del ejercicio.</translation>
    </message>
</context>
<context>
    <name>keep-coefficient</name>
    <message>
        <source>Keep the coefficient, and use the power rule.</source>
        <translation>Conserva el coeficiente y usa la regla de la potencia.</translation>
    </message>
</context>
<context>
    <name>keep-negative</name>
    <message>
        <source>Keep the intervals where the left side is negative.</source>
        <translation>Quédate con los intervalos donde el primer miembro es negativo.</translation>
    </message>
</context>
<context>
    <name>keep-not-negative</name>
    <message>
        <source>Keep the numbers where the left side is positive or 0.</source>
        <translation>Quédate con los números donde el primer miembro es positivo o 0.</translation>
    </message>
</context>
<context>
    <name>keep-not-positive</name>
    <message>
        <source>Keep the numbers where the left side is negative or 0.</source>
        <translation>Quédate con los números donde el primer miembro es negativo o 0.</translation>
    </message>
</context>
<context>
    <name>keep-positive</name>
    <message>
        <source>Keep the intervals where the left side is positive.</source>
        <translation>Quédate con los intervalos donde el primer miembro es positivo.</translation>
    </message>
</context>
<context>
    <name>label</name>
    <message>
        <source>“%1” is read as a label, and left out.</source>
        <translation>«%1» se lee como etiqueta y se omite.</translation>
    </message>
    <message>
        <source>“%1 =” is read as a label, so these are the zeros of the right side. To solve the equation for a letter, choose that as the variable.</source>
        <translation>«%1 =» se lee como una etiqueta, así que estos son los ceros del segundo miembro. Para despejar una letra, elígela como variable.</translation>
    </message>
</context>
<context>
    <name>lagrange</name>
    <message>
        <source>Use Lagrange’s formula. Multiply the height of each point by a fraction that is 1 at that point and 0 at all the others, and add.</source>
        <translation>Usa la fórmula de Lagrange. Multiplica la altura de cada punto por una fracción que vale 1 en ese punto y 0 en todos los demás, y suma.</translation>
    </message>
</context>
<context>
    <name>lagrange-numbers</name>
    <message>
        <source>Work out the number in front of each term.</source>
        <translation>Calcula el número que va delante de cada término.</translation>
    </message>
</context>
<context>
    <name>last-divisor</name>
    <message>
        <source>The last divisor, %1, is the greatest common one. A number in front of it does not count.</source>
        <translation>El último divisor, %1, es el máximo común divisor. Un número delante de él no cuenta.</translation>
    </message>
</context>
<context>
    <name>latex-exponent</name>
    <message>
        <source>All of %1 is read as the exponent, though LaTeX would raise only its first digit.</source>
        <translation>Todo %1 se lee como exponente, aunque LaTeX solo elevaría su primera cifra.</translation>
    </message>
</context>
<context>
    <name>layout</name>
    <message>
        <source>The lines are read as one formula, with its exponents and fraction bars.</source>
        <translation>Las líneas se leen como una sola fórmula, con sus exponentes y rayas de fracción.</translation>
    </message>
</context>
<context>
    <name>lcm-from-gcd</name>
    <message>
        <source>For the least common multiple, multiply the two polynomials, and divide by that divisor.</source>
        <translation>Para el mínimo común múltiplo, multiplica los dos polinomios y divide entre ese divisor.</translation>
    </message>
</context>
<context>
    <name>lcm-of-numbers</name>
    <message>
        <source>The least common multiple of the numbers %1 and %2 is %3.</source>
        <translation>El mínimo común múltiplo de los números %1 y %2 es %3.</translation>
    </message>
</context>
<context>
    <name>lcm-summary</name>
    <message>
        <source>The least common multiple of P and Q</source>
        <translation>El mínimo común múltiplo de P y Q</translation>
    </message>
</context>
<context>
    <name>lcm-symbol</name>
    <message>
        <source>LCM</source>
        <translation>MCM</translation>
    </message>
</context>
<context>
    <name>lcm-title</name>
    <message>
        <source>Least common multiple</source>
        <translation>Mínimo común múltiplo</translation>
    </message>
</context>
<context>
    <name>lcm-with-zero</name>
    <message>
        <source>The only multiple of 0 is 0.</source>
        <translation>El único múltiplo de 0 es 0.</translation>
    </message>
</context>
<context>
    <name>leading-coefficient-summary</name>
    <message>
        <source>The coefficient of the first term of P</source>
        <translation>El coeficiente del primer término de P</translation>
    </message>
</context>
<context>
    <name>leading-coefficient-title</name>
    <message>
        <source>Leading coefficient</source>
        <translation>Coeficiente principal</translation>
    </message>
</context>
<context>
    <name>leading-term-summary</name>
    <message>
        <source>The first term of P</source>
        <translation>El primer término de P</translation>
    </message>
</context>
<context>
    <name>leading-term-title</name>
    <message>
        <source>Leading term</source>
        <translation>Término principal</translation>
    </message>
</context>
<context>
    <name>leaves-candidates</name>
    <message>
        <source>This step can bring in false solutions, so check each one in the exercise.</source>
        <translation>Este paso puede introducir soluciones falsas, así que comprueba cada una en el ejercicio.</translation>
    </message>
</context>
<context>
    <name>left-is-square</name>
    <message>
        <source>The left side is a perfect square.</source>
        <translation>El primer miembro es un cuadrado perfecto.</translation>
    </message>
</context>
<context>
    <name>left-out</name>
    <message>
        <source>This holds for %1, since a denominator cannot be 0.</source>
        <translation>Esto vale para %1, ya que un denominador no puede ser 0.</translation>
    </message>
</context>
<context>
    <name>let</name>
    <message>
        <source>Substitute a new letter for %1.</source>
        <translation>Sustituye %1 por una letra nueva.</translation>
    </message>
</context>
<context>
    <name>letter-for-and</name>
    <message>
        <source>%1 is read as “and”.</source>
        <translation>%1 se lee como «y».</translation>
    </message>
</context>
<context>
    <name>letter-for-or</name>
    <message>
        <source>%1 is read as “or”.</source>
        <translation>%1 se lee como «o».</translation>
    </message>
</context>
<context>
    <name>letters-modulo</name>
    <message>
        <source>Modulo a prime, PolyCalc finds roots only in one variable.</source>
        <translation>Módulo un primo, PolyCalc solo halla raíces en una variable.</translation>
    </message>
</context>
<context>
    <name>like-terms-denominator</name>
    <message>
        <source>Write the like terms over their least common denominator.</source>
        <translation>Escribe los términos semejantes con su mínimo común denominador.</translation>
    </message>
</context>
<context>
    <name>limit-bytes</name>
    <message>
        <source>The result would be larger than the limit of 1 GB.</source>
        <translation>El resultado superaría el límite de 1 GB.</translation>
    </message>
</context>
<context>
    <name>limit-degree</name>
    <message>
        <source>The degree is higher than this operation&apos;s limit of 100,000.</source>
        <translation>El grado supera el límite de esta operación, 100 000.</translation>
    </message>
</context>
<context>
    <name>limit-dense-degree</name>
    <message>
        <source>This needs every power up to the degree, which is past the limit of 20 million.</source>
        <translation>Esto necesita todas las potencias hasta el grado, que supera el límite de 20 millones.</translation>
    </message>
</context>
<context>
    <name>limit-depth</name>
    <message>
        <source>Brackets and powers would be nested deeper than the limit of 1,000 levels.</source>
        <translation>Los paréntesis y las potencias superarían el límite de 1000 niveles.</translation>
    </message>
</context>
<context>
    <name>limit-digits</name>
    <message>
        <source>The decimals together would have more digits than the limit of 100 million.</source>
        <translation>Los decimales tendrían en total más cifras que el límite de 100 millones.</translation>
    </message>
</context>
<context>
    <name>limit-dividing-field</name>
    <message>
        <source>To divide or factor, the field of the roots can have a degree of 256 at most, which is 8 square roots.</source>
        <translation>Para dividir o factorizar, el cuerpo de las raíces puede tener grado 256 como máximo, es decir, 8 raíces cuadradas.</translation>
    </message>
</context>
<context>
    <name>limit-exponent</name>
    <message>
        <source>An exponent would be larger than the limit of 10^18.</source>
        <translation>Un exponente superaría el límite de 10^18.</translation>
    </message>
</context>
<context>
    <name>limit-field</name>
    <message>
        <source>There are too many different roots, or too high ones: their field would pass the limit of degree 10,000, which is 13 square roots.</source>
        <translation>Hay demasiadas raíces distintas, o de índice demasiado alto: su cuerpo superaría el límite de grado 10 000, es decir, 13 raíces cuadradas.</translation>
    </message>
</context>
<context>
    <name>limit-input</name>
    <message>
        <source>The input is longer than the limit of 64 MB.</source>
        <translation>La entrada supera el límite de 64 MB.</translation>
    </message>
</context>
<context>
    <name>limit-memory</name>
    <message>
        <source>The calculation needs more memory than its limit allows (4 GB at most).</source>
        <translation>El cálculo necesita más memoria de la que permite su límite (4 GB como máximo).</translation>
    </message>
</context>
<context>
    <name>limit-solutions</name>
    <message>
        <source>The system has more solutions, or more cases, than the limit of 1,000.</source>
        <translation>El sistema tiene más soluciones, o más casos, que el límite de 1000.</translation>
    </message>
</context>
<context>
    <name>limit-terms</name>
    <message>
        <source>The result would have more terms than the limit of 20 million.</source>
        <translation>El resultado superaría el límite de 20 millones de términos.</translation>
    </message>
</context>
<context>
    <name>limit-variables</name>
    <message>
        <source>There are more variables than the limit of 1,000.</source>
        <translation>Hay más variables que el límite de 1000.</translation>
    </message>
</context>
<context>
    <name>line-beyond-reach</name>
    <message>
        <source>PolyCalc has no way to check this line.</source>
        <translation>PolyCalc no tiene forma de revisar esta línea.</translation>
    </message>
</context>
<context>
    <name>line-carried</name>
    <message>
        <source>This follows from the wrong line above.</source>
        <translation>Esto se deduce de la línea incorrecta de arriba.</translation>
    </message>
</context>
<context>
    <name>line-defines</name>
    <message>
        <source>This only says what a letter stands for.</source>
        <translation>Esto solo dice qué representa una letra.</translation>
    </message>
</context>
<context>
    <name>line-gives</name>
    <message>
        <source>This is read as a value to put in.</source>
        <translation>Se lee como un valor que se va a sustituir.</translation>
    </message>
</context>
<context>
    <name>line-not-followed</name>
    <message>
        <source>PolyCalc cannot tell what this line claims.</source>
        <translation>PolyCalc no sabe qué afirma esta línea.</translation>
    </message>
</context>
<context>
    <name>line-restricts</name>
    <message>
        <source>This only says which values are left out.</source>
        <translation>Esto solo dice qué valores se excluyen.</translation>
    </message>
</context>
<context>
    <name>line-supposes</name>
    <message>
        <source>This only names a case to look at.</source>
        <translation>Esto solo nombra un caso que se va a estudiar.</translation>
    </message>
</context>
<context>
    <name>line-unfinished</name>
    <message>
        <source>The line is not finished.</source>
        <translation>La línea no está terminada.</translation>
    </message>
</context>
<context>
    <name>lone-partial</name>
    <message>
        <source>∂ belongs in a derivative such as ∂/∂x (xy).</source>
        <translation>∂ va en una derivada como ∂/∂x (xy).</translation>
    </message>
</context>
<context>
    <name>long-division</name>
    <message>
        <source>Long division</source>
        <translation>División larga</translation>
    </message>
</context>
<context>
    <name>long-run</name>
    <message>
        <source>%1 is read as a product of letters. For one name, write &quot;%1&quot;.</source>
        <translation>%1 se lee como un producto de letras. Para un solo nombre, escribe &quot;%1&quot;.</translation>
    </message>
</context>
<context>
    <name>long-subscript</name>
    <message>
        <source>Is all of %1 the subscript, or only its first letter?</source>
        <translation>¿El subíndice es todo %1, o solo su primera letra?</translation>
    </message>
</context>
<context>
    <name>lost-exponent</name>
    <message>
        <source>Has “%1” lost an exponent on its way?</source>
        <translation>¿“%1” ha perdido un exponente por el camino?</translation>
    </message>
</context>
<context>
    <name>lower-bound</name>
    <message>
        <source>Put in the lower bound, %1.</source>
        <translation>Sustituye el límite inferior, %1.</translation>
    </message>
</context>
<context>
    <name>lower-index</name>
    <message>
        <source>The number under the root is itself a power, so a lower root will do.</source>
        <translation>El número de dentro de la raíz es a su vez una potencia, así que basta una raíz de índice menor.</translation>
    </message>
</context>
<context>
    <name>make-groups</name>
    <message>
        <source>Make two groups.</source>
        <translation>Forma dos grupos.</translation>
    </message>
</context>
<context>
    <name>make-real</name>
    <message>
        <source>Multiply the top and the bottom by %1, to make the denominator real.</source>
        <translation>Multiplica arriba y abajo por %1, para que el denominador sea real.</translation>
    </message>
</context>
<context>
    <name>malformed-list</name>
    <message>
        <source>A list holds coefficients as in [1, 0, -4], pairs as in [(2, 1), (0, -4)], or terms as in [(3, [(x, 2)])].</source>
        <translation>Una lista tiene coeficientes como en [1, 0, -4], pares como en [(2, 1), (0, -4)] o términos como en [(3, [(x, 2)])].</translation>
    </message>
</context>
<context>
    <name>malformed-number</name>
    <message>
        <source>The dots and commas in %1 do not make a number.</source>
        <translation>Los puntos y las comas de %1 no forman un número.</translation>
    </message>
</context>
<context>
    <name>many-derivatives</name>
    <message>
        <source>A text can hold at most %1 derivatives and integrals.</source>
        <translation>Un texto puede tener como máximo %1 derivadas e integrales.</translation>
    </message>
</context>
<context>
    <name>markdown-power</name>
    <message>
        <source>A second ^ is read as the end of an exponent, as in Markdown.</source>
        <translation>Un segundo ^ se lee como el final de un exponente, como en Markdown.</translation>
    </message>
</context>
<context>
    <name>may-split-further</name>
    <message>
        <source>A factor in several variables may split further. Name the roots to factor over, such as √2, i.</source>
        <translation>Un factor en varias variables quizá se descomponga más. Indica las raíces con las que factorizar, como √2, i.</translation>
    </message>
</context>
<context>
    <name>method-title</name>
    <message>
        <source>Factoring</source>
        <translation>Factorización</translation>
    </message>
    <message>
        <source>Taking roots</source>
        <translation>Extraer raíces</translation>
    </message>
    <message>
        <source>Quadratic formula</source>
        <translation>Fórmula cuadrática</translation>
    </message>
    <message>
        <source>Completing the square</source>
        <translation>Completar el cuadrado</translation>
    </message>
    <message>
        <source>Substitution</source>
        <translation>Sustitución</translation>
    </message>
    <message>
        <source>Elimination</source>
        <translation>Reducción</translation>
    </message>
    <message>
        <source>Squaring</source>
        <translation>Elevar al cuadrado</translation>
    </message>
    <message>
        <source>Multiplying through</source>
        <translation>Multiplicar arriba y abajo</translation>
    </message>
    <message>
        <source>Using the reciprocal</source>
        <translation>Usar la inversa</translation>
    </message>
    <message>
        <source>Euclid&apos;s algorithm</source>
        <translation>Algoritmo de Euclides</translation>
    </message>
    <message>
        <source>Putting in values</source>
        <translation>Dar valores</translation>
    </message>
    <message>
        <source>Comparing coefficients</source>
        <translation>Igualar coeficientes</translation>
    </message>
    <message>
        <source>Multiplying out</source>
        <translation>Desarrollar</translation>
    </message>
    <message>
        <source>Power rule</source>
        <translation>Regla de la potencia</translation>
    </message>
    <message>
        <source>Product rule</source>
        <translation>Regla del producto</translation>
    </message>
    <message>
        <source>Quotient rule</source>
        <translation>Regla del cociente</translation>
    </message>
    <message>
        <source>Chain rule</source>
        <translation>Regla de la cadena</translation>
    </message>
</context>
<context>
    <name>minus-bracket</name>
    <message>
        <source>Remove the brackets. A minus in front of a bracket changes every sign in it.</source>
        <translation>Quita los paréntesis. Un menos delante de un paréntesis cambia todos sus signos.</translation>
    </message>
</context>
<context>
    <name>minus-into-bracket</name>
    <message>
        <source>Reverse the subtraction in one bracket, which changes the sign of the fraction.</source>
        <translation>Invierte la resta de un paréntesis, lo que cambia el signo de la fracción.</translation>
    </message>
</context>
<context>
    <name>mismatched-bracket</name>
    <message>
        <source>The bracket %1 must be closed by %2.</source>
        <translation>El signo %1 debe cerrarse con %2.</translation>
    </message>
</context>
<context>
    <name>misplaced-in-line</name>
    <message>
        <source>PolyCalc cannot follow the line here.</source>
        <translation>PolyCalc no entiende la línea en este punto.</translation>
    </message>
</context>
<context>
    <name>misplaced-mod</name>
    <message>
        <source>mod takes a prime, and stands at the very end, as in x^2 + 1 mod 7.</source>
        <translation>mod lleva un primo y va al final del todo, como en x^2 + 1 mod 7.</translation>
    </message>
</context>
<context>
    <name>missing-argument</name>
    <message>
        <source>This command needs plain text between { and }.</source>
        <translation>Esta orden necesita texto simple entre { y }.</translation>
    </message>
</context>
<context>
    <name>mixed-number</name>
    <message>
        <source>Is %1 a mixed number, or a product?</source>
        <translation>¿%1 es un número mixto o un producto?</translation>
    </message>
</context>
<context>
    <name>mod-and-over</name>
    <message>
        <source>Work either modulo a prime or over other numbers, not both.</source>
        <translation>Trabaja módulo un primo o sobre otros números, pero no ambas cosas.</translation>
    </message>
</context>
<context>
    <name>move-and-simplify</name>
    <message>
        <source>Move every term to the left, and simplify.</source>
        <translation>Pasa todos los términos a la izquierda y simplifica.</translation>
    </message>
</context>
<context>
    <name>move-left</name>
    <message>
        <source>Move every term to the left side, changing its sign.</source>
        <translation>Pasa todos los términos al primer miembro, cambiando su signo.</translation>
    </message>
</context>
<context>
    <name>multiply-all</name>
    <message>
        <source>Multiply all three parts by %1.</source>
        <translation>Multiplica las tres partes por %1.</translation>
    </message>
</context>
<context>
    <name>multiply-all-turning</name>
    <message>
        <source>Multiply all three parts by %1. That is negative, so reverse both inequality signs.</source>
        <translation>Multiplica las tres partes por %1. Es negativo, así que invierte las dos desigualdades.</translation>
    </message>
</context>
<context>
    <name>multiply-back</name>
    <message>
        <source>Multiply the divisor by %1.</source>
        <translation>Multiplica el divisor por %1.</translation>
    </message>
</context>
<context>
    <name>multiply-both</name>
    <message>
        <source>Multiply both sides by %1.</source>
        <translation>Multiplica los dos miembros por %1.</translation>
    </message>
</context>
<context>
    <name>multiply-brackets</name>
    <message>
        <source>Multiply out the brackets.</source>
        <translation>Aplica la propiedad distributiva.</translation>
    </message>
</context>
<context>
    <name>multiply-factors</name>
    <message>
        <source>Multiply the numbers, and add the exponents of the same letter.</source>
        <translation>Multiplica los números y suma los exponentes de la misma letra.</translation>
    </message>
</context>
<context>
    <name>multiply-fractions</name>
    <message>
        <source>Multiply the numerators, and multiply the denominators.</source>
        <translation>Multiplica los numeradores y multiplica los denominadores.</translation>
    </message>
</context>
<context>
    <name>multiply-inner-brackets</name>
    <message>
        <source>Multiply out the brackets, starting with the innermost.</source>
        <translation>Aplica la propiedad distributiva, empezando por los paréntesis más internos.</translation>
    </message>
</context>
<context>
    <name>multiply-numbers</name>
    <message>
        <source>Multiply.</source>
        <translation>Multiplica.</translation>
    </message>
</context>
<context>
    <name>multiply-out</name>
    <message>
        <source>Multiply out %1.</source>
        <translation>Desarrolla %1.</translation>
    </message>
</context>
<context>
    <name>multiply-out-and-combine</name>
    <message>
        <source>Multiply out, and combine the like terms.</source>
        <translation>Desarrolla y suma los términos semejantes.</translation>
    </message>
</context>
<context>
    <name>multiply-out-fraction</name>
    <message>
        <source>Multiply out the numerator and the denominator.</source>
        <translation>Desarrolla el numerador y el denominador.</translation>
    </message>
</context>
<context>
    <name>multiply-out-result</name>
    <message>
        <source>Multiply out.</source>
        <translation>Desarrolla.</translation>
    </message>
</context>
<context>
    <name>multiply-radical-terms</name>
    <message>
        <source>Multiply the numbers outside the roots, and multiply those under the roots.</source>
        <translation>Multiplica los números de fuera de las raíces, y multiplica los de dentro.</translation>
    </message>
</context>
<context>
    <name>multiply-summary</name>
    <message>
        <source>P times Q, multiplied out</source>
        <translation>P por Q, desarrollado</translation>
    </message>
</context>
<context>
    <name>multiply-symbol</name>
    <message>
        <source>P × Q</source>
        <translation>P × Q</translation>
    </message>
</context>
<context>
    <name>multiply-through</name>
    <message>
        <source>Multiply the top and the bottom by %1, the least common denominator of the small fractions.</source>
        <translation>Multiplica arriba y abajo por %1, el mínimo común denominador de las fracciones pequeñas.</translation>
    </message>
</context>
<context>
    <name>multiply-title</name>
    <message>
        <source>Multiply</source>
        <translation>Multiplicar</translation>
    </message>
</context>
<context>
    <name>multiply-turning</name>
    <message>
        <source>Multiply both sides by %1. That is negative, so reverse the inequality sign.</source>
        <translation>Multiplica los dos miembros por %1. Es negativo, así que invierte la desigualdad.</translation>
    </message>
</context>
<context>
    <name>name-applied</name>
    <message>
        <source>In %1 the bracket is put in, not multiplied. Write * for a product.</source>
        <translation>En %1 el paréntesis se sustituye, no se multiplica. Escribe * para un producto.</translation>
    </message>
</context>
<context>
    <name>name-arguments</name>
    <message>
        <source>%1 takes as many values as it has variables: %2.</source>
        <translation>%1 toma tantos valores como variables tiene: %2.</translation>
    </message>
</context>
<context>
    <name>name-in-use</name>
    <message>
        <source>%2 is defined in terms of %1. Change or remove %2 first.</source>
        <translation>%2 se define a partir de %1. Cambia o quita %2 primero.</translation>
    </message>
</context>
<context>
    <name>name-times-bracket</name>
    <message>
        <source>%1 is multiplied by the bracket. To put values in, leave out the space.</source>
        <translation>%1 se multiplica por el paréntesis. Para sustituir valores, quita el espacio.</translation>
    </message>
</context>
<context>
    <name>needless-restriction</name>
    <message>
        <source>No denominator is 0 there.</source>
        <translation>Ahí ningún denominador es 0.</translation>
    </message>
</context>
<context>
    <name>needs-logarithm</name>
    <message>
        <source>This integral needs a logarithm, which PolyCalc does not have. To do it by hand, start with partial fractions.</source>
        <translation>Esta integral necesita un logaritmo, que PolyCalc no tiene. Para hacerla a mano, empieza por las fracciones parciales.</translation>
    </message>
    <message>
        <source>This integral needs a logarithm or an arctangent, which PolyCalc does not have. To do it by hand, start with partial fractions.</source>
        <translation>Esta integral necesita un logaritmo o una arcotangente, que PolyCalc no tiene. Para hacerla a mano, empieza por las fracciones parciales.</translation>
    </message>
</context>
<context>
    <name>needs-polynomial</name>
    <message>
        <source>This operation needs a polynomial, with no variable in a denominator.</source>
        <translation>Esta operación necesita un polinomio, sin variables en un denominador.</translation>
    </message>
</context>
<context>
    <name>needs-real</name>
    <message>
        <source>An inequality, and a root or an absolute value of an unknown, need real numbers.</source>
        <translation>Una inecuación, y una raíz o un valor absoluto de una incógnita, necesitan números reales.</translation>
    </message>
</context>
<context>
    <name>negative-discriminant</name>
    <message>
        <source>The discriminant is negative, and a negative number has no real square root.</source>
        <translation>El discriminante es negativo, y un número negativo no tiene raíz cuadrada real.</translation>
    </message>
</context>
<context>
    <name>negative-exponent</name>
    <message>
        <source>A negative exponent means one over the power.</source>
        <translation>Un exponente negativo significa uno entre la potencia.</translation>
    </message>
</context>
<context>
    <name>negative-odd-root</name>
    <message>
        <source>An odd root of a negative number is negative.</source>
        <translation>Una raíz impar de un número negativo es negativa.</translation>
    </message>
</context>
<context>
    <name>negative-power</name>
    <message>
        <source>A negative power of a variable is not a polynomial.</source>
        <translation>Una potencia negativa de una variable no es un polinomio.</translation>
    </message>
</context>
<context>
    <name>negative-square-root</name>
    <message>
        <source>Write the square root of a negative number with %1, which is %2.</source>
        <translation>Escribe la raíz cuadrada de un número negativo con %1, que es %2.</translation>
    </message>
</context>
<context>
    <name>nest</name>
    <message>
        <source>Take %1 out of all terms that have it, and do the same again inside each bracket.</source>
        <translation>Saca %1 de todos los términos que lo tienen, y repite dentro de cada paréntesis.</translation>
    </message>
</context>
<context>
    <name>never-true</name>
    <message>
        <source>This is false, whatever %1 is.</source>
        <translation>Esto es falso, valga lo que valga %1.</translation>
    </message>
</context>
<context>
    <name>new-equation</name>
    <message>
        <source>This is read as a new equation to solve.</source>
        <translation>Se lee como una nueva ecuación que resolver.</translation>
    </message>
</context>
<context>
    <name>newer-file</name>
    <message>
        <source>It was written by a newer version of PolyCalc.</source>
        <translation>Lo escribió una versión más nueva de PolyCalc.</translation>
    </message>
</context>
<context>
    <name>next-unknown</name>
    <message>
        <source>With what is known, %1 becomes %2. Solve that.</source>
        <translation>Con lo que ya se sabe, %1 queda %2. Resuélvela.</translation>
    </message>
</context>
<context>
    <name>no-answer-yet</name>
    <message>
        <source>ans is the last result that was committed with Enter or a button, and there is none yet.</source>
        <translation>ans es el último resultado confirmado con Intro o con un botón, y aún no hay ninguno.</translation>
    </message>
</context>
<context>
    <name>no-denominator</name>
    <message>
        <source>No variable is left in a denominator, so there is nothing to split.</source>
        <translation>No queda ninguna variable en un denominador, así que no hay nada que descomponer.</translation>
    </message>
</context>
<context>
    <name>no-formula</name>
    <message>
        <source>With other letters in it, P must have degree 1 or 2 in %1 to be solved, but has degree %2.</source>
        <translation>Con otras letras, P debe tener grado 1 o 2 en %1 para resolverse, pero tiene grado %2.</translation>
    </message>
</context>
<context>
    <name>no-freedom</name>
    <message>
        <source>There are only as many points as coefficients, so the curve passes through them all, and the residuals have no standard deviation.</source>
        <translation>Solo hay tantos puntos como coeficientes, así que la curva pasa por todos y los residuos no tienen desviación estándar.</translation>
    </message>
</context>
<context>
    <name>no-general-formula</name>
    <message>
        <source>PolyCalc has no formula for %1 here. Put in numbers for the other letters.</source>
        <translation>PolyCalc no tiene aquí una fórmula para %1. Pon números en lugar de las otras letras.</translation>
    </message>
</context>
<context>
    <name>no-lines</name>
    <message>
        <source>Give the lines of the working to check.</source>
        <translation>Da las líneas del desarrollo que quieres revisar.</translation>
    </message>
</context>
<context>
    <name>no-method</name>
    <message>
        <source>PolyCalc calculated this with exact arithmetic. With these numbers it has no steps to show for it.</source>
        <translation>PolyCalc lo calculó con aritmética exacta. Con estos números no tiene pasos que mostrar.</translation>
    </message>
</context>
<context>
    <name>no-number-in-cell</name>
    <message>
        <source>“%3” in row %1, column %2 is no number.</source>
        <translation>«%3», en la fila %1, columna %2, no es un número.</translation>
    </message>
</context>
<context>
    <name>no-overlap</name>
    <message>
        <source>No number satisfies all the parts at once.</source>
        <translation>Ningún número cumple todas las partes a la vez.</translation>
    </message>
</context>
<context>
    <name>no-plot-modulo</name>
    <message>
        <source>Modulo a prime there is no curve to plot.</source>
        <translation>Módulo un primo no hay curva que dibujar.</translation>
    </message>
</context>
<context>
    <name>no-points</name>
    <message>
        <source>Type points, as in (0, 1), (1, 3), or paste two columns.</source>
        <translation>Escribe puntos, como (0, 1), (1, 3), o pega dos columnas.</translation>
    </message>
</context>
<context>
    <name>no-points-near</name>
    <message>
        <source>No point near the origin satisfies this equation.</source>
        <translation>Ningún punto cerca del origen cumple esta ecuación.</translation>
    </message>
</context>
<context>
    <name>no-pole-between</name>
    <message>
        <source>This holds if %1 is never 0 between the bounds.</source>
        <translation>Esto vale si %1 nunca es 0 entre los límites.</translation>
    </message>
</context>
<context>
    <name>no-r-squared</name>
    <message>
        <source>All points have the same height, so R² has no value.</source>
        <translation>Todos los puntos tienen la misma altura, así que R² no tiene valor.</translation>
    </message>
</context>
<context>
    <name>no-real-roots</name>
    <message>
        <source>There are no real roots.</source>
        <translation>No hay raíces reales.</translation>
    </message>
</context>
<context>
    <name>no-real-solution</name>
    <message>
        <source>There is no real solution.</source>
        <translation>No hay solución real.</translation>
    </message>
</context>
<context>
    <name>no-real-zero</name>
    <message>
        <source>%1 has no real solution.</source>
        <translation>%1 no tiene solución real.</translation>
    </message>
</context>
<context>
    <name>no-root-without-value</name>
    <message>
        <source>This makes a denominator 0, so it is not a root.</source>
        <translation>Esto anula un denominador, así que no es una raíz.</translation>
    </message>
</context>
<context>
    <name>no-roots</name>
    <message>
        <source>There are no roots: this is never 0.</source>
        <translation>No hay raíces: esto nunca es 0.</translation>
    </message>
</context>
<context>
    <name>no-roots-to-plot</name>
    <message>
        <source>There are no roots to show.</source>
        <translation>No hay raíces que mostrar.</translation>
    </message>
</context>
<context>
    <name>no-shared-factor</name>
    <message>
        <source>They share no factor that has a variable.</source>
        <translation>No comparten ningún factor con variable.</translation>
    </message>
</context>
<context>
    <name>no-solution-at-all</name>
    <message>
        <source>There is no solution.</source>
        <translation>No hay solución.</translation>
    </message>
</context>
<context>
    <name>no-statement</name>
    <message>
        <source>%1 is no equation or inequality. To solve for a letter, choose it as the variable.</source>
        <translation>%1 no es una ecuación ni una inecuación. Para despejar una letra, elígela como variable.</translation>
    </message>
</context>
<context>
    <name>no-such-column</name>
    <message>
        <source>The table has no single column or row called “%1”.</source>
        <translation>La tabla no tiene una única columna o fila llamada «%1».</translation>
    </message>
</context>
<context>
    <name>no-topic</name>
    <message>
        <source>No topic is like that calculation. Choose one from the list.</source>
        <translation>Ningún tema se parece a ese cálculo. Elige uno de la lista.</translation>
    </message>
</context>
<context>
    <name>no-value-there</name>
    <message>
        <source>P divides by zero there, so it has no value.</source>
        <translation>Ahí P divide entre cero, así que no tiene valor.</translation>
    </message>
</context>
<context>
    <name>no-values</name>
    <message>
        <source>Give a value to put in, such as %1 = 2.</source>
        <translation>Da un valor para sustituir, como %1 = 2.</translation>
    </message>
</context>
<context>
    <name>no-worker</name>
    <message>
        <source>PolyCalc calculates with the program %1, which could not be started.</source>
        <translation>PolyCalc calcula con el programa %1, que no se pudo iniciar.</translation>
    </message>
</context>
<context>
    <name>no-working</name>
    <message>
        <source>This is too large to work by hand. PolyCalc calculated it with exact arithmetic, and has no steps to show.</source>
        <translation>Esto es demasiado grande para hacerlo a mano. PolyCalc lo calculó con aritmética exacta y no tiene pasos que mostrar.</translation>
    </message>
</context>
<context>
    <name>none-excluded</name>
    <message>
        <source>No denominator becomes 0, so there is nothing to reject.</source>
        <translation>Ningún denominador se anula, así que no hay nada que descartar.</translation>
    </message>
</context>
<context>
    <name>nonzero-coefficient</name>
    <message>
        <source>This holds for %1 ≠ 0.</source>
        <translation>Esto vale para %1 ≠ 0.</translation>
    </message>
</context>
<context>
    <name>normal-equations</name>
    <message>
        <source>The sum of squares is least where its derivative by each coefficient is 0. That gives the normal equations.</source>
        <translation>La suma de cuadrados es mínima donde su derivada respecto a cada coeficiente es 0. Eso da las ecuaciones normales.</translation>
    </message>
</context>
<context>
    <name>normal-equations-filled</name>
    <message>
        <source>Put in the sums, and %1 for the number of points n.</source>
        <translation>Sustituye las sumas, y pon %1 como número de puntos n.</translation>
    </message>
</context>
<context>
    <name>normalize-summary</name>
    <message>
        <source>P multiplied out, collected and cancelled</source>
        <translation>P desarrollado, reducido y simplificado</translation>
    </message>
</context>
<context>
    <name>normalize-title</name>
    <message>
        <source>Simplify</source>
        <translation>Simplificar</translation>
    </message>
</context>
<context>
    <name>not-a-number</name>
    <message>
        <source>“%1” is not a number.</source>
        <translation>«%1» no es un número.</translation>
    </message>
</context>
<context>
    <name>not-a-point</name>
    <message>
        <source>A point is two numbers, x and y, as in (1, 3). Put ; between them if they have decimal commas.</source>
        <translation>Un punto son dos números, x e y, como en (1, 3). Pon ; entre ellos si tienen coma decimal.</translation>
    </message>
</context>
<context>
    <name>not-a-value</name>
    <message>
        <source>A point or a list cannot stand here.</source>
        <translation>Aquí no puede ir un punto ni una lista.</translation>
    </message>
</context>
<context>
    <name>not-a-variable</name>
    <message>
        <source>“%1” is not a variable.</source>
        <translation>«%1» no es una variable.</translation>
    </message>
</context>
<context>
    <name>not-an-angle</name>
    <message>
        <source>cos and sin take only a fraction of π, as in cos(2π/7).</source>
        <translation>cos y sen solo admiten una fracción de π, como en cos(2π/7).</translation>
    </message>
</context>
<context>
    <name>not-equal-above</name>
    <message>
        <source>This is not equal to the line above.</source>
        <translation>Esto no es igual a la línea anterior.</translation>
    </message>
</context>
<context>
    <name>not-finite</name>
    <message>
        <source>These equations do not come down to single points. PolyCalc cannot list a curve or a surface of solutions: add an equation, or solve for one letter.</source>
        <translation>Estas ecuaciones no se reducen a puntos aislados. PolyCalc no puede enumerar una curva o una superficie de soluciones: añade una ecuación, o despeja una sola letra.</translation>
    </message>
</context>
<context>
    <name>not-infinite</name>
    <message>
        <source>The system does not have infinitely many solutions.</source>
        <translation>El sistema no tiene infinitas soluciones.</translation>
    </message>
</context>
<context>
    <name>not-modulo</name>
    <message>
        <source>This operation does not work modulo a prime.</source>
        <translation>Esta operación no funciona módulo un primo.</translation>
    </message>
</context>
<context>
    <name>not-prime</name>
    <message>
        <source>The modulus must be a prime, such as 2, 3, 5 or 7, and %1 is not.</source>
        <translation>El módulo debe ser un primo, como 2, 3, 5 o 7, y %1 no lo es.</translation>
    </message>
</context>
<context>
    <name>not-quadratic</name>
    <message>
        <source>Completing the square needs a polynomial of degree 2 in %1.</source>
        <translation>Para completar el cuadrado hace falta un polinomio de grado 2 en %1.</translation>
    </message>
</context>
<context>
    <name>not-real</name>
    <message>
        <source>This has coefficients that are not real. Choose the complex numbers.</source>
        <translation>Esto tiene coeficientes que no son reales. Elige los números complejos.</translation>
    </message>
</context>
<context>
    <name>not-real-to-plot</name>
    <message>
        <source>A curve needs real coefficients.</source>
        <translation>Una curva necesita coeficientes reales.</translation>
    </message>
</context>
<context>
    <name>not-text</name>
    <message>
        <source>This is no text file. Save it as plain text first.</source>
        <translation>Esto no es un archivo de texto. Guárdalo primero como texto simple.</translation>
    </message>
</context>
<context>
    <name>nothing-after</name>
    <message>
        <source>Something is missing after %1.</source>
        <translation>Falta algo después de %1.</translation>
    </message>
</context>
<context>
    <name>nothing-apart</name>
    <message>
        <source>This does not split into simpler fractions over the rational numbers.</source>
        <translation>Esto no se descompone en fracciones más simples en los números racionales.</translation>
    </message>
</context>
<context>
    <name>nothing-apart-here</name>
    <message>
        <source>With these numbers, this does not split into simpler fractions.</source>
        <translation>Con estos números, esto no se descompone en fracciones más simples.</translation>
    </message>
</context>
<context>
    <name>nothing-before</name>
    <message>
        <source>Something is missing before %1.</source>
        <translation>Falta algo antes de %1.</translation>
    </message>
</context>
<context>
    <name>nothing-between</name>
    <message>
        <source>Something is missing between %1 and %2.</source>
        <translation>Falta algo entre %1 y %2.</translation>
    </message>
</context>
<context>
    <name>nothing-to-factor</name>
    <message>
        <source>The terms have no common factor, and this does not factor any further.</source>
        <translation>Los términos no tienen factor común, y esto no se factoriza más.</translation>
    </message>
</context>
<context>
    <name>nothing-to-put-in</name>
    <message>
        <source>There is no variable to put a value in for.</source>
        <translation>No hay ninguna variable que sustituir.</translation>
    </message>
</context>
<context>
    <name>nth-roots</name>
    <message>
        <source>The solutions are the %1 complex roots of %2. They lie evenly spaced on a circle round 0.</source>
        <translation>Las soluciones son las %1 raíces complejas de %2. Están repartidas por igual en una circunferencia con centro en 0.</translation>
    </message>
</context>
<context>
    <name>number-in-formula</name>
    <message>
        <source>“%1” is read as a part of the formula, not as the number of an exercise.</source>
        <translation>«%1» se lee como parte de la fórmula, no como el número de un ejercicio.</translation>
    </message>
</context>
<context>
    <name>number-or-formula</name>
    <message>
        <source>Is “%1” the number of the exercise, or a part of the formula?</source>
        <translation>¿«%1» es el número del ejercicio o una parte de la fórmula?</translation>
    </message>
</context>
<context>
    <name>number-wanted</name>
    <message>
        <source>Type a number between −10⁸ and 10⁸.</source>
        <translation>Escribe un número entre −10⁸ y 10⁸.</translation>
    </message>
</context>
<context>
    <name>numbers-false</name>
    <message>
        <source>This is false.</source>
        <translation>Esto es falso.</translation>
    </message>
</context>
<context>
    <name>numerator-differs</name>
    <message>
        <source>Over the denominator %1, this line has %2 on top, and the line above has %3.</source>
        <translation>Sobre el denominador %1, esta línea tiene arriba %2, y la anterior tiene %3.</translation>
    </message>
</context>
<context>
    <name>numeric-roots</name>
    <message>
        <source>No school method solves %1. PolyCalc finds its solutions as decimals, and proves that every digit is right.</source>
        <translation>Ningún método escolar resuelve %1. PolyCalc halla sus soluciones en decimales y demuestra que cada cifra es correcta.</translation>
    </message>
</context>
<context>
    <name>odd-complex-root</name>
    <message>
        <source>Of a number that is not real, PolyCalc takes only square roots.</source>
        <translation>De un número no real, PolyCalc solo extrae raíces cuadradas.</translation>
    </message>
</context>
<context>
    <name>omitted</name>
    <message>
        <source>“%1” is no part of the formula, and is left out.</source>
        <translation>“%1” no es parte de la fórmula y se omite.</translation>
    </message>
</context>
<context>
    <name>one-bound</name>
    <message>
        <source>A definite integral needs both bounds: from and to.</source>
        <translation>Una integral definida necesita los dos límites.</translation>
    </message>
</context>
<context>
    <name>one-fraction</name>
    <message>
        <source>Write %1 as one fraction.</source>
        <translation>Escribe %1 como una sola fracción.</translation>
    </message>
</context>
<context>
    <name>one-method</name>
    <message>
        <source>There is no choice of method here.</source>
        <translation>Aquí no hay métodos para elegir.</translation>
    </message>
</context>
<context>
    <name>one-operand</name>
    <message>
        <source>%1 takes one operand, but got %2.</source>
        <translation>%1 toma un operando, pero recibió %2.</translation>
    </message>
</context>
<context>
    <name>one-sign</name>
    <message>
        <source>So the sign never changes. Test one number to find it: %1.</source>
        <translation>Así que el signo nunca cambia. Prueba un número para saber cuál es: %1.</translation>
    </message>
</context>
<context>
    <name>one-unknown-row</name>
    <message>
        <source>One equation has only one unknown. Start with it.</source>
        <translation>Una ecuación tiene una sola incógnita. Empieza por ella.</translation>
    </message>
</context>
<context>
    <name>only-add</name>
    <message>
        <source>Add.</source>
        <translation>Suma.</translation>
    </message>
</context>
<context>
    <name>only-subtract</name>
    <message>
        <source>Subtract.</source>
        <translation>Resta.</translation>
    </message>
</context>
<context>
    <name>only-words</name>
    <message>
        <source>This line has no mathematics to check.</source>
        <translation>Esta línea no tiene matemáticas que revisar.</translation>
    </message>
</context>
<context>
    <name>other-method</name>
    <message>
        <source>The method “%1” does not apply here. These do: %2.</source>
        <translation>El método «%1» no se aplica aquí. Estos sí: %2.</translation>
    </message>
</context>
<context>
    <name>other-operation</name>
    <message>
        <source>The text asks for another operation. The chosen one is done.</source>
        <translation>El texto pide otra operación. Se hace la elegida.</translation>
    </message>
</context>
<context>
    <name>over-budget</name>
    <message>
        <source>This is too large to work out at once.</source>
        <translation>Esto es demasiado grande para calcularlo al instante.</translation>
    </message>
</context>
<context>
    <name>p-is-first</name>
    <message>
        <source>P stands for the first operand.</source>
        <translation>P representa el primer operando.</translation>
    </message>
</context>
<context>
    <name>p-unread</name>
    <message>
        <source>P stands for the field P, which has no polynomial in it yet.</source>
        <translation>P representa el campo P, que aún no tiene un polinomio.</translation>
    </message>
</context>
<context>
    <name>pair-list</name>
    <message>
        <source>The list is read as (degree, coefficient) pairs in x.</source>
        <translation>La lista se lee como pares (grado, coeficiente) en x.</translation>
    </message>
</context>
<context>
    <name>partner</name>
    <message>
        <source>For %1, solve %2.</source>
        <translation>Para %1, resuelve %2.</translation>
    </message>
</context>
<context>
    <name>partner-none</name>
    <message>
        <source>For %1, %2 has no solution.</source>
        <translation>Para %1, %2 no tiene solución.</translation>
    </message>
</context>
<context>
    <name>percent</name>
    <message>
        <source>A polynomial has no remainders or percentages (%1). Write 5% as 0.05.</source>
        <translation>Un polinomio no tiene restos ni porcentajes (%1). Escribe 5% como 0.05.</translation>
    </message>
</context>
<context>
    <name>perfect-cube</name>
    <message>
        <source>So this is a perfect cube: %1.</source>
        <translation>Así que es un cubo perfecto: %1.</translation>
    </message>
</context>
<context>
    <name>perfect-square</name>
    <message>
        <source>So this is a perfect square: %1.</source>
        <translation>Así que es un trinomio cuadrado perfecto: %1.</translation>
    </message>
</context>
<context>
    <name>phrase-modulo</name>
    <message>
        <source>modulo %1</source>
        <translation>módulo %1</translation>
    </message>
</context>
<context>
    <name>phrase-over</name>
    <message>
        <source>over %1</source>
        <translation>sobre %1</translation>
    </message>
</context>
<context>
    <name>piece-of-signs</name>
    <message>
        <source>This is read as a piece of the number line to look at.</source>
        <translation>Se lee como un tramo de la recta que se va a estudiar.</translation>
    </message>
</context>
<context>
    <name>plain-i</name>
    <message>
        <source>%1 is an ordinary variable here. The option “imaginary” makes it the imaginary unit.</source>
        <translation>Aquí %1 es una variable corriente. La opción «imaginary» la convierte en la unidad imaginaria.</translation>
    </message>
</context>
<context>
    <name>plain-sign-chart</name>
    <message>
        <source>Make a chart of the signs.</source>
        <translation>Haz una tabla de signos.</translation>
    </message>
</context>
<context>
    <name>plus-bracket</name>
    <message>
        <source>Remove the brackets. With no minus in front, no sign changes.</source>
        <translation>Quita los paréntesis. Sin un menos delante, no cambia ningún signo.</translation>
    </message>
</context>
<context>
    <name>plus-minus</name>
    <message>
        <source>%1 stands for two calculations. Which one do you want?</source>
        <translation>%1 representa dos cálculos. ¿Cuál quieres?</translation>
    </message>
</context>
<context>
    <name>point-count</name>
    <message>
        <source>There are %1 points.</source>
        <translation>Hay %1 puntos.</translation>
    </message>
</context>
<context>
    <name>points-fit</name>
    <message>
        <source>Putting each point in shows that it fits.</source>
        <translation>Al sustituir cada punto se ve que encaja.</translation>
    </message>
</context>
<context>
    <name>points-given</name>
    <message>
        <source>These are points, not a polynomial.</source>
        <translation>Esto son puntos, no un polinomio.</translation>
    </message>
</context>
<context>
    <name>polycalc::CheckPanel</name>
    <message>
        <source>Verdicts</source>
        <translation>Corrección</translation>
    </message>
    <message>
        <source>Your working</source>
        <translation>Tu desarrollo</translation>
    </message>
    <message>
        <source>Type the exercise, then your own working, one line at a time.</source>
        <translation>Escribe el ejercicio y luego tu desarrollo, línea a línea.</translation>
    </message>
    <message>
        <source>Start from P</source>
        <translation>Empezar con P</translation>
    </message>
    <message>
        <source>Write as you would on paper. Each further line gets a tick if it is right, and a cross if it is wrong. A line that PolyCalc cannot follow is not checked.</source>
        <translation>Escribe como en papel. Cada línea siguiente recibe una marca si está bien, y una cruz si está mal. Una línea que PolyCalc no entiende queda sin revisar.</translation>
    </message>
</context>
<context>
    <name>polycalc::DetailsPanel</name>
    <message>
        <source>Details: tree diagram</source>
        <translation>Detalles: diagrama de árbol</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Details of %1</source>
        <translation>Detalles de %1</translation>
    </message>
    <message>
        <source>Details: %1</source>
        <translation>Detalles: %1</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Detalles</translation>
    </message>
    <message>
        <source>The degree, the terms and other forms of your polynomial will appear here.</source>
        <translation>Aquí aparecerán el grado, los términos y otras formas de tu polinomio.</translation>
    </message>
    <message>
        <source>This is too large for all details to follow the typing. Calculate ▸ Details gives each of them.</source>
        <translation>Es demasiado grande para que todos los detalles sigan lo que escribes. Calcular ▸ Detalles da cada uno de ellos.</translation>
    </message>
</context>
<context>
    <name>polycalc::Documents</name>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>PolyCalc file</source>
        <translation>Archivo de PolyCalc</translation>
    </message>
    <message>
        <source>The file defines these names differently: %1.</source>
        <translation>El archivo define de otro modo estos nombres: %1.</translation>
    </message>
    <message>
        <source>Take the File&apos;s</source>
        <translation>Usar los del archivo</translation>
    </message>
    <message>
        <source>Keep Mine</source>
        <translation>Conservar los míos</translation>
    </message>
    <message>
        <source>%1 could not be opened.</source>
        <translation>No se pudo abrir %1.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>calculations</source>
        <translation>calculos</translation>
    </message>
    <message>
        <source>%1 could not be saved.</source>
        <translation>No se pudo guardar %1.</translation>
    </message>
    <message>
        <source>Opening the file…</source>
        <translation>Abriendo el archivo…</translation>
    </message>
    <message>
        <source>Saving the file…</source>
        <translation>Guardando el archivo…</translation>
    </message>
    <message>
        <source>Entries in %1 that cannot be read: %2.</source>
        <translation>Entradas de %1 que no se pueden leer: %2.</translation>
    </message>
    <message>
        <source>They are damaged, or need a newer version of PolyCalc. Saving keeps them in the file.</source>
        <translation>Están dañadas o necesitan una versión más nueva de PolyCalc. Al guardar, se conservan en el archivo.</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Salir</translation>
    </message>
    <message>
        <source>The history cannot be written, so some of your work is kept nowhere.</source>
        <translation>No se puede escribir el historial, así que parte de tu trabajo no está guardada en ningún sitio.</translation>
    </message>
    <message>
        <source>Save it to a file before you quit?</source>
        <translation>¿Quieres guardarla en un archivo antes de salir?</translation>
    </message>
    <message>
        <source>A file does not hold the text in Check my work. Copy that first, if you need it.</source>
        <translation>Un archivo no guarda el texto de Revisar mi trabajo. Cópialo antes, si lo necesitas.</translation>
    </message>
    <message>
        <source>&amp;Quit Without Saving</source>
        <translation>&amp;Salir sin guardar</translation>
    </message>
    <message>
        <source>Table of points</source>
        <translation>Tabla de puntos</translation>
    </message>
</context>
<context>
    <name>polycalc::Examples</name>
    <message>
        <source>Example: %1 %2</source>
        <translation>Ejemplo: %1 %2</translation>
    </message>
</context>
<context>
    <name>polycalc::ExpressionField</name>
    <message>
        <source>%1 is not a text file.</source>
        <translation>%1 no es un archivo de texto.</translation>
    </message>
</context>
<context>
    <name>polycalc::FaultView</name>
    <message>
        <source>Change to %1</source>
        <translation>Cambiar a %1</translation>
    </message>
</context>
<context>
    <name>polycalc::Files</name>
    <message>
        <source>%1 could not be written: %2</source>
        <translation>No se pudo escribir %1: %2</translation>
    </message>
    <message>
        <source>%1 exists already. Do you want to replace it?</source>
        <translation>%1 ya existe. ¿Quieres reemplazarlo?</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>&amp;Reemplazar</translation>
    </message>
</context>
<context>
    <name>polycalc::Help</name>
    <message>
        <source>Notation</source>
        <translation>Notación</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Teclas</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Acción</translation>
    </message>
    <message>
        <source>Run the chosen operation, and keep it in the history</source>
        <translation>Hacer la operación elegida y guardarla en el historial</translation>
    </message>
    <message>
        <source>Bring back earlier input</source>
        <translation>Recuperar una entrada anterior</translation>
    </message>
    <message>
        <source>Go to a tab</source>
        <translation>Ir a una pestaña</translation>
    </message>
    <message>
        <source>Shortcuts</source>
        <translation>Atajos</translation>
    </message>
    <message>
        <source>About PolyCalc</source>
        <translation>Acerca de PolyCalc</translation>
    </message>
    <message>
        <source>PolyCalc %1</source>
        <translation>PolyCalc %1</translation>
    </message>
    <message>
        <source>An exact calculator for polynomials, under the MIT licence. It is built on:</source>
        <translation>Una calculadora exacta de polinomios, con licencia MIT. Se basa en:</translation>
    </message>
    <message>
        <source>notation.md</source>
        <extracomment>The page in this language, which lies beside the translations.</extracomment>
        <translation>notation_es.md</translation>
    </message>
    <message>
        <source>In Practice: a hint, the solution, the next problem</source>
        <translation>En Práctica: una pista, la solución, el siguiente problema</translation>
    </message>
</context>
<context>
    <name>polycalc::HistoryModel</name>
    <message>
        <source>no roots</source>
        <translation>sin raíces</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sí</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <source>remainder</source>
        <translation>resto</translation>
    </message>
    <message>
        <source>%1 in %2:</source>
        <translation>%1 en %2:</translation>
    </message>
    <message>
        <source>%1 for %2:</source>
        <translation>%1 para %2:</translation>
    </message>
    <message>
        <source>no solution</source>
        <translation>sin solución</translation>
    </message>
</context>
<context>
    <name>polycalc::HistoryPanel</name>
    <message>
        <source>Delete</source>
        <translation>Borrar</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Vaciar</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
    <message>
        <source>Undo the deletion</source>
        <translation>Deshacer el borrado</translation>
    </message>
    <message>
        <source>Search the history</source>
        <translation>Buscar en el historial</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historial</translation>
    </message>
    <message>
        <source>New calculations are not kept.</source>
        <translation>Los cálculos nuevos no se guardan.</translation>
    </message>
    <message>
        <source>Nothing matches.</source>
        <translation>No hay coincidencias.</translation>
    </message>
    <message>
        <source>Press Enter or an operation&apos;s button to keep a calculation here.</source>
        <translation>Pulsa Intro o el botón de una operación para guardar aquí un cálculo.</translation>
    </message>
    <message>
        <source>Entries that cannot be read: %1. They stay in the file.</source>
        <translation>Entradas que no se pueden leer: %1. Siguen en el archivo.</translation>
    </message>
    <message>
        <source>&amp;Open</source>
        <translation>&amp;Abrir</translation>
    </message>
    <message>
        <source>&amp;Copy the Input</source>
        <translation>&amp;Copiar la entrada</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Eliminar</translation>
    </message>
    <message>
        <source>&amp;Worksheet or Print…</source>
        <translation>Hoja de ejercicios o &amp;imprimir…</translation>
    </message>
</context>
<context>
    <name>polycalc::HistoryPicker</name>
    <message>
        <source>Problems from the history</source>
        <translation>Ejercicios del historial</translation>
    </message>
</context>
<context>
    <name>polycalc::Keypad</name>
    <message>
        <source>Comma</source>
        <translation>Coma</translation>
    </message>
    <message>
        <source>Equals</source>
        <translation>Igual</translation>
    </message>
    <message>
        <source>Move left</source>
        <translation>Mover a la izquierda</translation>
    </message>
    <message>
        <source>Move right</source>
        <translation>Mover a la derecha</translation>
    </message>
    <message>
        <source>Delete backward</source>
        <translation>Borrar hacia atrás</translation>
    </message>
    <message>
        <source>Plus</source>
        <translation>Más</translation>
    </message>
    <message>
        <source>Minus</source>
        <translation>Menos</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>Por</translation>
    </message>
    <message>
        <source>Over</source>
        <translation>Entre</translation>
    </message>
    <message>
        <source>Squared</source>
        <translation>Al cuadrado</translation>
    </message>
    <message>
        <source>Cubed</source>
        <translation>Al cubo</translation>
    </message>
    <message>
        <source>To the power</source>
        <translation>Elevado a</translation>
    </message>
    <message>
        <source>Open bracket</source>
        <translation>Abrir paréntesis</translation>
    </message>
    <message>
        <source>Close bracket</source>
        <translation>Cerrar paréntesis</translation>
    </message>
    <message>
        <source>AC</source>
        <translation>AC</translation>
    </message>
    <message>
        <source>Clear the field</source>
        <translation>Vaciar el campo</translation>
    </message>
    <message>
        <source>Imaginary unit</source>
        <translation>Unidad imaginaria</translation>
    </message>
    <message>
        <source>Square root</source>
        <translation>Raíz cuadrada</translation>
    </message>
    <message>
        <source>Less than</source>
        <translation>Menor que</translation>
    </message>
    <message>
        <source>Greater than</source>
        <translation>Mayor que</translation>
    </message>
    <message>
        <source>Absolute value bar</source>
        <translation>Barra de valor absoluto</translation>
    </message>
    <message>
        <source>New line</source>
        <translation>Nueva línea</translation>
    </message>
</context>
<context>
    <name>polycalc::MainWindow</name>
    <message>
        <source>Border of the history</source>
        <translation>Borde del historial</translation>
    </message>
    <message>
        <source>Stop presenting</source>
        <translation>Dejar de presentar</translation>
    </message>
    <message>
        <source>Another like this</source>
        <translation>Otro parecido</translation>
    </message>
    <message>
        <source>Practise on a problem of the same kind</source>
        <translation>Practica con un problema del mismo tipo</translation>
    </message>
</context>
<context>
    <name>polycalc::MathView</name>
    <message>
        <source>A very long expression</source>
        <translation>Una expresión muy larga</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>Seleccionar &amp;todo</translation>
    </message>
</context>
<context>
    <name>polycalc::Menus</name>
    <message>
        <source>Menu bar</source>
        <translation>Barra de menús</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;New Calculation</source>
        <translation>&amp;Nuevo cálculo</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Guardar &amp;como…</translation>
    </message>
    <message>
        <source>&amp;Keep a History</source>
        <translation>Guardar un &amp;historial</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>C&amp;ortar</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Pegar</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>Seleccionar &amp;todo</translation>
    </message>
    <message>
        <source>Copy Result as Te&amp;xt</source>
        <translation>Copiar el resultado como te&amp;xto</translation>
    </message>
    <message>
        <source>C&amp;opy Result As</source>
        <translation>Copiar el resultado co&amp;mo</translation>
    </message>
    <message>
        <source>Us&amp;e Result as P</source>
        <translation>&amp;Usar el resultado como P</translation>
    </message>
    <message>
        <source>Use Result as &amp;Q</source>
        <translation>Usar el resultado como &amp;Q</translation>
    </message>
    <message>
        <source>&amp;Swap P and Q</source>
        <translation>&amp;Intercambiar P y Q</translation>
    </message>
    <message>
        <source>&amp;Name the Result…</source>
        <translation>Dar &amp;nombre al resultado…</translation>
    </message>
    <message>
        <source>Search the &amp;History</source>
        <translation>Buscar en el &amp;historial</translation>
    </message>
    <message>
        <source>&amp;Calculate</source>
        <translation>&amp;Calcular</translation>
    </message>
    <message>
        <source>&amp;More</source>
        <translation>&amp;Más</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>&amp;Cancelar</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;Keypad</source>
        <translation>&amp;Teclado</translation>
    </message>
    <message>
        <source>History and &amp;Names</source>
        <translation>&amp;Historial y nombres</translation>
    </message>
    <message>
        <source>Fractions as &amp;Decimals</source>
        <translation>Fracciones como &amp;decimales</translation>
    </message>
    <message>
        <source>&amp;Highest Degree First</source>
        <translation>&amp;Mayor grado primero</translation>
    </message>
    <message>
        <source>&amp;Lowest Degree First</source>
        <translation>Me&amp;nor grado primero</translation>
    </message>
    <message>
        <source>&amp;Alphabetical Order</source>
        <translation>Orden &amp;alfabético</translation>
    </message>
    <message>
        <source>La&amp;rger Mathematics</source>
        <translation>Matemáticas más &amp;grandes</translation>
    </message>
    <message>
        <source>&amp;Smaller Mathematics</source>
        <translation>Matemáticas más &amp;pequeñas</translation>
    </message>
    <message>
        <source>&amp;Usual Size</source>
        <translation>Tamaño n&amp;ormal</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>T&amp;ema</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>Como el &amp;sistema</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Claro</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Oscuro</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>&amp;Notation</source>
        <translation>&amp;Notación</translation>
    </message>
    <message>
        <source>&amp;Shortcuts</source>
        <translation>&amp;Atajos</translation>
    </message>
    <message>
        <source>&amp;About PolyCalc</source>
        <translation>Acerca &amp;de PolyCalc</translation>
    </message>
    <message>
        <source>Save the Resul&amp;t…</source>
        <translation>Guardar el resul&amp;tado…</translation>
    </message>
    <message>
        <source>&amp;Go to P</source>
        <translation>&amp;Ir a P</translation>
    </message>
    <message>
        <source>&amp;Details</source>
        <translation>&amp;Detalles</translation>
    </message>
    <message>
        <source>&amp;Present</source>
        <translation>&amp;Presentar</translation>
    </message>
    <message>
        <source>&amp;Another Like This</source>
        <translation>&amp;Otro parecido</translation>
    </message>
    <message>
        <source>&amp;Worksheet or Print…</source>
        <translation>Hoja de ejercicios o &amp;imprimir…</translation>
    </message>
</context>
<context>
    <name>polycalc::NameDialog</name>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Definition</source>
        <translation>Definición</translation>
    </message>
    <message>
        <source>Reading of the definition</source>
        <translation>Lectura de la definición</translation>
    </message>
    <message>
        <source>After f = x^2 + 1, any field takes f, f(3), f(x + 1) and f&apos;.</source>
        <translation>Tras f = x^2 + 1, cualquier campo admite f, f(3), f(x + 1) y f&apos;.</translation>
    </message>
    <message>
        <source>This replaces the earlier %1.</source>
        <translation>Esto sustituye al %1 anterior.</translation>
    </message>
</context>
<context>
    <name>polycalc::NamesPanel</name>
    <message>
        <source>Edit…</source>
        <translation>Editar…</translation>
    </message>
    <message>
        <source>Edit the name</source>
        <translation>Editar el nombre</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Remove the name</source>
        <translation>Quitar el nombre</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
    <message>
        <source>Bring the name back</source>
        <translation>Recuperar el nombre</translation>
    </message>
    <message>
        <source>Names</source>
        <translation>Nombres</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Añadir…</translation>
    </message>
    <message>
        <source>Add a name</source>
        <translation>Añadir un nombre</translation>
    </message>
</context>
<context>
    <name>polycalc::NumberLine</name>
    <message>
        <source>Number line</source>
        <translation>Recta numérica</translation>
    </message>
</context>
<context>
    <name>polycalc::NumbersMenu</name>
    <message>
        <source>Numbers</source>
        <translation>Números</translation>
    </message>
    <message>
        <source>Real numbers</source>
        <translation>Números reales</translation>
    </message>
    <message>
        <source>Complex numbers</source>
        <translation>Números complejos</translation>
    </message>
    <message>
        <source>&amp;Numbers</source>
        <translation>&amp;Números</translation>
    </message>
    <message>
        <source>Work over the real or the complex numbers, with roots, or modulo a prime</source>
        <translation>Trabajar sobre los reales o los complejos, con raíces, o módulo un primo</translation>
    </message>
    <message>
        <source>The end of the input chooses the numbers</source>
        <translation>El final de la entrada elige los números</translation>
    </message>
    <message>
        <source>Rational Numbers, and the Roots in the &amp;Input</source>
        <translation>Números racionales y las raíces de la &amp;entrada</translation>
    </message>
    <message>
        <source>&amp;Real Numbers</source>
        <translation>Números &amp;reales</translation>
    </message>
    <message>
        <source>&amp;Complex Numbers</source>
        <translation>Números &amp;complejos</translation>
    </message>
    <message>
        <source>&amp;With More Roots…</source>
        <translation>Con más r&amp;aíces…</translation>
    </message>
    <message>
        <source>More Roots</source>
        <translation>Más raíces</translation>
    </message>
    <message>
        <source>Factor over the rational numbers with these, such as sqrt(2), i:</source>
        <translation>Factorizar sobre los racionales junto con estos, como sqrt(2), i:</translation>
    </message>
    <message>
        <source>&amp;Modulo a Prime…</source>
        <translation>&amp;Módulo un primo…</translation>
    </message>
    <message>
        <source>Modulo a Prime</source>
        <translation>Módulo un primo</translation>
    </message>
    <message>
        <source>The prime, such as 7 or 2^127 - 1:</source>
        <translation>El primo, como 7 o 2^127 - 1:</translation>
    </message>
    <message>
        <source>The Imaginary Unit Is %1</source>
        <translation>La unidad imaginaria es %1</translation>
    </message>
    <message>
        <source>&amp;All Letters Are Variables</source>
        <translation>&amp;Todas las letras son variables</translation>
    </message>
</context>
<context>
    <name>polycalc::OperandPanel</name>
    <message>
        <source>Swap</source>
        <translation>Cambiar</translation>
    </message>
    <message>
        <source>Keypad</source>
        <translation>Teclado</translation>
    </message>
    <message>
        <source>A second polynomial, such as x - 2</source>
        <translation>Un segundo polinomio, como x - 2</translation>
    </message>
    <message>
        <source>Exchange P and Q</source>
        <translation>Intercambiar P y Q</translation>
    </message>
    <message>
        <source>Type or paste a polynomial, an equation or an inequality</source>
        <translation>Escribe o pega un polinomio, una ecuación o una inecuación</translation>
    </message>
    <message>
        <source>A second equation, for a system</source>
        <translation>Otra ecuación, para un sistema</translation>
    </message>
    <message>
        <source>Type points, such as (0, 1), (1, 3), (2, 7), or paste a table</source>
        <translation>Escribe puntos, como (0, 1), (1, 3), (2, 7), o pega una tabla</translation>
    </message>
</context>
<context>
    <name>polycalc::OperationPanel</name>
    <message>
        <source>More operations</source>
        <translation>Más operaciones</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Más</translation>
    </message>
    <message>
        <source>Other forms</source>
        <translation>Otras formas</translation>
    </message>
    <message>
        <source>Roots and points</source>
        <translation>Raíces y puntos</translation>
    </message>
    <message>
        <source>Interpolate or fit</source>
        <translation>Interpolar o ajustar</translation>
    </message>
    <message>
        <source>The polynomial through the given points, or the closest one of a chosen degree</source>
        <translation>El polinomio que pasa por los puntos dados, o el más cercano de un grado elegido</translation>
    </message>
</context>
<context>
    <name>polycalc::OptionsBar</name>
    <message>
        <source>optional</source>
        <translation>opcional</translation>
    </message>
    <message>
        <source>Value of %1</source>
        <translation>Valor de %1</translation>
    </message>
    <message>
        <source>a value</source>
        <translation>un valor</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todas</translation>
    </message>
    <message>
        <source>The other variables stay as they are. Use the result as P to give them values too.</source>
        <translation>Las demás variables quedan igual. Usa el resultado como P para darles valores también.</translation>
    </message>
    <message>
        <source>Zeros</source>
        <translation>Ceros</translation>
    </message>
    <message>
        <source>Through all points</source>
        <translation>Por todos los puntos</translation>
    </message>
    <message>
        <source>Go below 0 for the polynomial through all points</source>
        <translation>Baja de 0 para obtener el polinomio que pasa por todos los puntos</translation>
    </message>
</context>
<context>
    <name>polycalc::PagePreview</name>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
</context>
<context>
    <name>polycalc::PlanForm</name>
    <message>
        <source>Problems from &amp;topics</source>
        <translation>Ejercicios por &amp;temas</translation>
    </message>
    <message>
        <source>The calculation on s&amp;creen</source>
        <translation>El &amp;cálculo en pantalla</translation>
    </message>
    <message>
        <source>One</source>
        <translation>Una</translation>
    </message>
    <message>
        <source>Worksheet</source>
        <translation>Hoja de ejercicios</translation>
    </message>
    <message>
        <source>Pro&amp;blems</source>
        <translation>E&amp;jercicios</translation>
    </message>
    <message>
        <source>Pa&amp;ges</source>
        <translation>Pági&amp;nas</translation>
    </message>
    <message>
        <source>&amp;Other numbers</source>
        <translation>&amp;Otros números</translation>
    </message>
    <message>
        <source>Other numbers</source>
        <translation>Otros números</translation>
    </message>
    <message>
        <source>Sheet &amp;number</source>
        <translation>Nú&amp;mero de hoja</translation>
    </message>
    <message>
        <source>The same number gives the same problems again.</source>
        <translation>El mismo número vuelve a dar los mismos ejercicios.</translation>
    </message>
    <message>
        <source>V&amp;ersions</source>
        <translation>V&amp;ersiones</translation>
    </message>
    <message>
        <source>Tick any from the &amp;history:</source>
        <translation>Marca los que quieras del &amp;historial:</translation>
    </message>
    <message>
        <source>The history is empty.</source>
        <translation>El historial está vacío.</translation>
    </message>
    <message>
        <source>A &amp;line for name and date</source>
        <translation>&amp;Línea para nombre y fecha</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>A little</source>
        <translation>Poco</translation>
    </message>
    <message>
        <source>Some</source>
        <translation>Medio</translation>
    </message>
    <message>
        <source>Plenty</source>
        <translation>Mucho</translation>
    </message>
    <message>
        <source>Letter</source>
        <translation>Carta</translation>
    </message>
    <message>
        <source>On separate pages</source>
        <translation>En páginas aparte</translation>
    </message>
    <message>
        <source>With each question</source>
        <translation>Con cada pregunta</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Sin respuestas</translation>
    </message>
    <message>
        <source>With the &amp;steps</source>
        <translation>Con los &amp;pasos</translation>
    </message>
    <message>
        <source>With the &amp;details of each step</source>
        <translation>Con los &amp;detalles de cada paso</translation>
    </message>
    <message>
        <source>With &amp;plots</source>
        <translation>Con &amp;gráficas</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation>&amp;Título</translation>
    </message>
    <message>
        <source>Room to &amp;work</source>
        <translation>&amp;Espacio libre</translation>
    </message>
    <message>
        <source>&amp;Columns</source>
        <translation>&amp;Columnas</translation>
    </message>
    <message>
        <source>Pap&amp;er</source>
        <translation>P&amp;apel</translation>
    </message>
    <message>
        <source>&amp;Answers</source>
        <translation>&amp;Respuestas</translation>
    </message>
</context>
<context>
    <name>polycalc::PlotCanvas</name>
    <message>
        <source>Plot</source>
        <translation>Gráfica</translation>
    </message>
    <message>
        <source>Arrow keys move the view, Page Up and Page Down zoom, Home goes back, and F2, F3 and F4 switch curves on and off.</source>
        <translation>Las flechas mueven la vista, Re Pág y Av Pág hacen zoom, Inicio vuelve al principio, y F2, F3 y F4 muestran y ocultan curvas.</translation>
    </message>
</context>
<context>
    <name>polycalc::PlotFile</name>
    <message>
        <source>Plot</source>
        <translation>Gráfica</translation>
    </message>
    <message>
        <source>The name of the file must end in .png, .svg or .pdf.</source>
        <translation>El nombre del archivo debe acabar en .png, .svg o .pdf.</translation>
    </message>
</context>
<context>
    <name>polycalc::PlotPanel</name>
    <message>
        <source>Sliders</source>
        <translation>Deslizadores</translation>
    </message>
    <message>
        <source>Complex plane</source>
        <translation>Plano complejo</translation>
    </message>
    <message>
        <source>Points and values</source>
        <translation>Puntos y valores</translation>
    </message>
    <message>
        <source>First view</source>
        <translation>Vista inicial</translation>
    </message>
    <message>
        <source>Export ▾</source>
        <translation>Exportar ▾</translation>
    </message>
    <message>
        <source>Export the plot</source>
        <translation>Exportar la gráfica</translation>
    </message>
    <message>
        <source>&amp;Copy the Plot as an Image</source>
        <translation>&amp;Copiar la gráfica como imagen</translation>
    </message>
    <message>
        <source>&amp;Save the Plot…</source>
        <translation>&amp;Guardar la gráfica…</translation>
    </message>
    <message>
        <source>The graphs of P, Q and the result will appear here.</source>
        <translation>Aquí aparecerán las gráficas de P, Q y el resultado.</translation>
    </message>
    <message>
        <source>Save the Plot</source>
        <translation>Guardar la gráfica</translation>
    </message>
    <message>
        <source>plot</source>
        <translation>grafica</translation>
    </message>
    <message>
        <source>PNG image</source>
        <translation>Imagen PNG</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>Dibujo SVG</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>Documento PDF</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Puntos</translation>
    </message>
    <message>
        <source>Residuals</source>
        <translation>Residuos</translation>
    </message>
</context>
<context>
    <name>polycalc::PlotTables</name>
    <message>
        <source>no value</source>
        <translation>sin valor</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Paso</translation>
    </message>
    <message>
        <source>Points that matter</source>
        <translation>Puntos notables</translation>
    </message>
    <message>
        <source>Table of values</source>
        <translation>Tabla de valores</translation>
    </message>
</context>
<context>
    <name>polycalc::PlotText</name>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Tangent</source>
        <translation>Tangente</translation>
    </message>
</context>
<context>
    <name>polycalc::PracticePanel</name>
    <message>
        <source>Your lines</source>
        <translation>Tus líneas</translation>
    </message>
    <message>
        <source>Verdicts and hints</source>
        <translation>Veredictos y pistas</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>Pista</translation>
    </message>
    <message>
        <source>Show the solution</source>
        <translation>Ver la solución</translation>
    </message>
    <message>
        <source>Next problem</source>
        <translation>Siguiente problema</translation>
    </message>
    <message>
        <source>Problem to practise</source>
        <translation>Problema para practicar</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nivel</translation>
    </message>
    <message>
        <source>Level %1</source>
        <translation>Nivel %1</translation>
    </message>
    <message>
        <source>Progress…</source>
        <translation>Progreso…</translation>
    </message>
    <message>
        <source>Divide on paper, then type the result, such as x + 2 + 5/(x − 1), and press Enter.</source>
        <translation>Divide en papel, escribe el resultado, como x + 2 + 5/(x − 1), y pulsa Intro.</translation>
    </message>
    <message>
        <source>Type your first line, and press Enter.</source>
        <translation>Escribe tu primera línea y pulsa Intro.</translation>
    </message>
    <message>
        <source>Write as you would on paper. Each line gets a tick or a cross when you finish it.</source>
        <translation>Escribe como en papel. Cada línea recibe una marca o una cruz cuando la terminas.</translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>Solución</translation>
    </message>
    <message>
        <source>Worksheet…</source>
        <translation>Hoja de ejercicios…</translation>
    </message>
</context>
<context>
    <name>polycalc::ProblemView</name>
    <message>
        <source>Problem</source>
        <translation>Problema</translation>
    </message>
</context>
<context>
    <name>polycalc::ProgressDialog</name>
    <message>
        <source>Topic</source>
        <translation>Tema</translation>
    </message>
    <message>
        <source>Solved</source>
        <translation>Resueltos</translation>
    </message>
    <message>
        <source>Unaided</source>
        <translation>Sin ayuda</translation>
    </message>
    <message>
        <source>In %1 problems: %2</source>
        <translation>En %1 problemas: %2</translation>
    </message>
    <message>
        <source>%1, level %2</source>
        <translation>%1, nivel %2</translation>
    </message>
    <message>
        <source>Practise next</source>
        <translation>Practica ahora</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>Clear…</source>
        <translation>Borrar…</translation>
    </message>
    <message>
        <source>Clear the progress</source>
        <translation>Borrar el progreso</translation>
    </message>
    <message>
        <source>This stays on your computer.</source>
        <translation>Esto se queda en tu ordenador.</translation>
    </message>
    <message>
        <source>Nothing is counted while Keep a History is off.</source>
        <translation>No se cuenta nada mientras el historial está desactivado.</translation>
    </message>
    <message>
        <source>Nothing is counted yet.</source>
        <translation>Aún no hay nada contado.</translation>
    </message>
    <message>
        <source>Clear the counts and slips of all topics?</source>
        <translation>¿Borrar los recuentos y los fallos de todos los temas?</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Borrar</translation>
    </message>
</context>
<context>
    <name>polycalc::ReadingLine</name>
    <message>
        <source>Reading of %1</source>
        <translation>Lectura de %1</translation>
    </message>
    <message>
        <source>%L1 characters; the field shows ⋯ for the middle.</source>
        <translation>%L1 caracteres; el campo muestra ⋯ en lugar del centro.</translation>
    </message>
    <message>
        <source>%1 is %2.</source>
        <translation>%1 es %2.</translation>
    </message>
    <message>
        <source>%1 is a variable.</source>
        <translation>%1 es una variable.</translation>
    </message>
    <message>
        <source>%1 is the imaginary unit.</source>
        <translation>%1 es la unidad imaginaria.</translation>
    </message>
    <message>
        <source>Make it the imaginary unit</source>
        <translation>Usar como unidad imaginaria</translation>
    </message>
    <message>
        <source>Make it a variable</source>
        <translation>Usar como variable</translation>
    </message>
    <message>
        <source>Suggestion</source>
        <translation>Sugerencia</translation>
    </message>
</context>
<context>
    <name>polycalc::ResultCopier</name>
    <message>
        <source>Plain &amp;Text</source>
        <translation>&amp;Texto simple</translation>
    </message>
    <message>
        <source>&amp;Unicode</source>
        <translation>&amp;Unicode</translation>
    </message>
    <message>
        <source>&amp;LaTeX</source>
        <translation>&amp;LaTeX</translation>
    </message>
    <message>
        <source>&amp;Python</source>
        <translation>&amp;Python</translation>
    </message>
    <message>
        <source>MATLAB, Ma&amp;xima, PARI/GP</source>
        <translation>MATLAB, Ma&amp;xima, PARI/GP</translation>
    </message>
    <message>
        <source>&amp;HTML</source>
        <translation>&amp;HTML</translation>
    </message>
    <message>
        <source>&amp;MathML</source>
        <translation>&amp;MathML</translation>
    </message>
    <message>
        <source>&amp;Spoken Words</source>
        <translation>Palabras en &amp;inglés</translation>
    </message>
    <message>
        <source>There is no result to copy.</source>
        <translation>No hay ningún resultado que copiar.</translation>
    </message>
    <message>
        <source>Save the Result</source>
        <translation>Guardar el resultado</translation>
    </message>
    <message>
        <source>result</source>
        <translation>resultado</translation>
    </message>
    <message>
        <source>Plain text</source>
        <translation>Texto sin formato</translation>
    </message>
    <message>
        <source>There is no result to save.</source>
        <translation>No hay ningún resultado que guardar.</translation>
    </message>
</context>
<context>
    <name>polycalc::ResultHeader</name>
    <message>
        <source>Calculating</source>
        <translation>Calculando</translation>
    </message>
    <message>
        <source>Cancel (Esc)</source>
        <translation>Cancelar (Esc)</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Decimal</source>
        <translation>Decimal</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Show fractions as decimals</source>
        <translation>Mostrar las fracciones como decimales</translation>
    </message>
    <message>
        <source>Copy as text for editors, and with superscripts for word processors</source>
        <translation>Copiar como texto para editores, y con superíndices para procesadores de texto</translation>
    </message>
    <message>
        <source>Copied</source>
        <translation>Copiado</translation>
    </message>
    <message>
        <source>Copy as</source>
        <translation>Copiar como</translation>
    </message>
    <message>
        <source>Copy as LaTeX, Python and more</source>
        <translation>Copiar como LaTeX, Python y más</translation>
    </message>
    <message>
        <source>Use as P</source>
        <translation>Usar como P</translation>
    </message>
    <message>
        <source>Use as Q</source>
        <translation>Usar como Q</translation>
    </message>
    <message>
        <source>Name…</source>
        <translation>Nombrar…</translation>
    </message>
    <message>
        <source>Try an example</source>
        <translation>Prueba un ejemplo</translation>
    </message>
    <message>
        <source>%1, in %2</source>
        <translation>%1, en %2</translation>
    </message>
    <message>
        <source> · %L1 terms</source>
        <translation> · %L1 términos</translation>
    </message>
    <message>
        <source> · %L1 digits</source>
        <translation> · %L1 cifras</translation>
    </message>
    <message>
        <source>Save to a &amp;File…</source>
        <translation>Guardar en un &amp;archivo…</translation>
    </message>
    <message>
        <source>Solve for %1</source>
        <translation>Resolver para %1</translation>
    </message>
    <message>
        <source> · %L1 different roots</source>
        <translation> · %L1 raíces distintas</translation>
    </message>
    <message>
        <source>Interpolate or fit</source>
        <translation>Interpolar o ajustar</translation>
    </message>
    <message>
        <source>In factors</source>
        <translation>En factores</translation>
    </message>
    <message>
        <source>Multiplied out</source>
        <translation>Desarrollado</translation>
    </message>
    <message>
        <source>Leave the result in factors, as a textbook does</source>
        <translation>Dejar el resultado en factores, como en un libro de texto</translation>
    </message>
    <message>
        <source>Multiply the result out</source>
        <translation>Desarrollar el resultado</translation>
    </message>
</context>
<context>
    <name>polycalc::ResultPanel</name>
    <message>
        <source>Type the points into P.</source>
        <translation>Escribe los puntos en P.</translation>
    </message>
    <message>
        <source>Type a polynomial into P.</source>
        <translation>Escribe un polinomio en P.</translation>
    </message>
    <message>
        <source>This operation needs a second polynomial. Type it into Q.</source>
        <translation>Esta operación necesita un segundo polinomio. Escríbelo en Q.</translation>
    </message>
    <message>
        <source>Tree of the result</source>
        <translation>Árbol del resultado</translation>
    </message>
    <message>
        <source>Result card</source>
        <translation>Panel del resultado</translation>
    </message>
    <message>
        <source>Cancelled. Press Enter to calculate again.</source>
        <translation>Cancelado. Pulsa Intro para calcular de nuevo.</translation>
    </message>
    <message>
        <source>The result is hidden until the last step.</source>
        <translation>El resultado está oculto hasta el último paso.</translation>
    </message>
    <message>
        <source>The result may be very large. Press Enter or the operation&apos;s button to calculate it.</source>
        <translation>El resultado puede ser muy grande. Pulsa Intro o el botón de la operación para calcularlo.</translation>
    </message>
    <message>
        <source>No result: see the message under the input.</source>
        <translation>Sin resultado: mira el mensaje bajo la entrada.</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>y %1 más</translation>
    </message>
    <message>
        <source>Split further, over the real numbers</source>
        <translation>Descomponer más, sobre los números reales</translation>
    </message>
    <message>
        <source>Split further, over the complex numbers</source>
        <translation>Descomponer más, sobre los números complejos</translation>
    </message>
    <message>
        <source>Type an equation, an inequality or a system into P.</source>
        <translation>Escribe en P una ecuación, una inecuación o un sistema.</translation>
    </message>
    <message>
        <source>The result is hidden while you check your own work. Open another tab to see it.</source>
        <translation>El resultado se oculta mientras revisas tu trabajo. Abre otra pestaña para verlo.</translation>
    </message>
</context>
<context>
    <name>polycalc::RootsTable</name>
    <message>
        <source>Root</source>
        <translation>Raíz</translation>
    </message>
    <message>
        <source>Decimal</source>
        <translation>Decimal</translation>
    </message>
    <message>
        <source>Multiplicity</source>
        <translation>Multiplicidad</translation>
    </message>
    <message>
        <source>Table of roots</source>
        <translation>Tabla de raíces</translation>
    </message>
</context>
<context>
    <name>polycalc::SliderColumn</name>
    <message>
        <source>Slider for %1</source>
        <translation>Deslizador de %1</translation>
    </message>
    <message>
        <source>Number for %1</source>
        <translation>Número para %1</translation>
    </message>
</context>
<context>
    <name>polycalc::SolutionView</name>
    <message>
        <source>The root %1 has multiplicity %2.</source>
        <translation>La raíz %1 tiene multiplicidad %2.</translation>
    </message>
    <message>
        <source>Complex solutions</source>
        <translation>Soluciones complejas</translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>Solución</translation>
    </message>
    <message>
        <source>In interval notation</source>
        <translation>En notación de intervalos</translation>
    </message>
    <message>
        <source>In decimals</source>
        <translation>En decimales</translation>
    </message>
    <message>
        <source>All real numbers</source>
        <translation>Todos los números reales</translation>
    </message>
    <message>
        <source>No real solutions</source>
        <translation>Sin soluciones reales</translation>
    </message>
    <message>
        <source>No solution</source>
        <translation>Sin solución</translation>
    </message>
</context>
<context>
    <name>polycalc::StepList</name>
    <message>
        <source>How? ▸</source>
        <translation>¿Cómo? ▸</translation>
    </message>
    <message>
        <source>Details of step %1</source>
        <translation>Detalles del paso %1</translation>
    </message>
    <message>
        <source>How? ▾</source>
        <translation>¿Cómo? ▾</translation>
    </message>
    <message>
        <source>Step %1</source>
        <translation>Paso %1</translation>
    </message>
</context>
<context>
    <name>polycalc::StepsPanel</name>
    <message>
        <source>Steps</source>
        <translation>Pasos</translation>
    </message>
    <message>
        <source>Other view</source>
        <translation>Otra vista</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>Paso siguiente</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>Mostrar todo</translation>
    </message>
    <message>
        <source>Copy ▾</source>
        <translation>Copiar ▾</translation>
    </message>
    <message>
        <source>Copy the steps</source>
        <translation>Copiar los pasos</translation>
    </message>
    <message>
        <source>One step at a time</source>
        <translation>Paso a paso</translation>
    </message>
    <message>
        <source>Hide the result, and reveal the steps one by one</source>
        <translation>Ocultar el resultado y mostrar los pasos uno a uno</translation>
    </message>
    <message>
        <source>Steps as &amp;Text</source>
        <translation>Pasos como &amp;texto</translation>
    </message>
    <message>
        <source>Steps as &amp;LaTeX</source>
        <translation>Pasos como &amp;LaTeX</translation>
    </message>
    <message>
        <source>The working will appear here, step by step.</source>
        <translation>Aquí aparecerá el desarrollo, paso a paso.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
</context>
<context>
    <name>polycalc::SuggestionText</name>
    <message>
        <source>Do the long division</source>
        <translation>Hacer la división larga</translation>
    </message>
    <message>
        <source>Keep %1 as a name</source>
        <translation>Guardar %1 como nombre</translation>
    </message>
    <message>
        <source>Interpolate these points</source>
        <translation>Interpolar estos puntos</translation>
    </message>
    <message>
        <source>Solve it</source>
        <translation>Resolverlo</translation>
    </message>
    <message>
        <source>Fit a polynomial to these points</source>
        <translation>Ajustar un polinomio a estos puntos</translation>
    </message>
    <message>
        <source>Split into partial fractions</source>
        <translation>Descomponer en fracciones parciales</translation>
    </message>
</context>
<context>
    <name>polycalc::TopicBox</name>
    <message>
        <source>Topic</source>
        <translation>Tema</translation>
    </message>
</context>
<context>
    <name>polycalc::TopicRows</name>
    <message>
        <source>&amp;Add a topic</source>
        <translation>&amp;Añadir un tema</translation>
    </message>
    <message>
        <source>Add a topic</source>
        <translation>Añadir un tema</translation>
    </message>
    <message>
        <source>Level %1</source>
        <translation>Nivel %1</translation>
    </message>
    <message>
        <source>How many problems</source>
        <translation>Cuántos ejercicios</translation>
    </message>
    <message>
        <source>Topic %1</source>
        <translation>Tema %1</translation>
    </message>
    <message>
        <source>Level of topic %1</source>
        <translation>Nivel del tema %1</translation>
    </message>
    <message>
        <source>Problems of topic %1</source>
        <translation>Ejercicios del tema %1</translation>
    </message>
    <message>
        <source>Remove topic %1</source>
        <translation>Quitar el tema %1</translation>
    </message>
</context>
<context>
    <name>polycalc::TreeDiagram</name>
    <message>
        <source>Sum</source>
        <translation>Suma</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>Producto</translation>
    </message>
    <message>
        <source>Negative</source>
        <translation>Opuesto</translation>
    </message>
    <message>
        <source>Reciprocal</source>
        <translation>Inverso</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Potencia</translation>
    </message>
    <message>
        <source>Constant</source>
        <translation>Constante</translation>
    </message>
    <message>
        <source>Symbol</source>
        <translation>Símbolo</translation>
    </message>
    <message>
        <source>Tree diagram</source>
        <translation>Diagrama de árbol</translation>
    </message>
</context>
<context>
    <name>polycalc::ValuesView</name>
    <message>
        <source>Yes</source>
        <translation>Sí</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <source>In decimals</source>
        <translation>En decimales</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
</context>
<context>
    <name>polycalc::WorkArea</name>
    <message>
        <source>Tabs</source>
        <translation>Pestañas</translation>
    </message>
    <message>
        <source>Title of the plot</source>
        <translation>Título de la gráfica</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Gráfica</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Pasos</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Detalles</translation>
    </message>
    <message>
        <source>Check my work</source>
        <translation>Revisar mi trabajo</translation>
    </message>
    <message>
        <source>Border of the plot</source>
        <translation>Borde de la gráfica</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>Práctica</translation>
    </message>
</context>
<context>
    <name>polycalc::WorksheetDialog</name>
    <message>
        <source>Sa&amp;ve…</source>
        <translation>G&amp;uardar…</translation>
    </message>
    <message>
        <source>P&amp;rint…</source>
        <translation>&amp;Imprimir…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>worksheet</source>
        <translation>ejercicios</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>Documento PDF</translation>
    </message>
    <message>
        <source>Setting the pages…</source>
        <translation>Componiendo las páginas…</translation>
    </message>
    <message>
        <source>Worksheet</source>
        <translation>Hoja de ejercicios</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>Calculating… %1 of %2</source>
        <translation>Calculando… %1 de %2</translation>
    </message>
    <message>
        <source>Choose problems from topics or from the history.</source>
        <translation>Elige ejercicios por temas o del historial.</translation>
    </message>
    <message>
        <source>Problems: %1. Pages: %2.</source>
        <translation>Ejercicios: %1. Páginas: %2.</translation>
    </message>
    <message>
        <source>The same in every version, since no topic matches: %1.</source>
        <translation>Iguales en todas las versiones, pues no corresponden a ningún tema: %1.</translation>
    </message>
    <message>
        <source>Without an answer: %1.</source>
        <translation>Sin respuesta: %1.</translation>
    </message>
    <message>
        <source>Writing the file…</source>
        <translation>Escribiendo el archivo…</translation>
    </message>
</context>
<context>
    <name>polycalc::math</name>
    <message>
        <source>or</source>
        <translation>o</translation>
    </message>
    <message>
        <source>and</source>
        <translation>y</translation>
    </message>
</context>
<context>
    <name>polycalc::outline::Words</name>
    <message>
        <source>The printer could not be used.</source>
        <translation>No se pudo usar la impresora.</translation>
    </message>
    <message>
        <source>where</source>
        <translation>donde</translation>
    </message>
    <message>
        <source>Answer:</source>
        <translation>Respuesta:</translation>
    </message>
    <message>
        <source>Sheet %1</source>
        <translation>Hoja %1</translation>
    </message>
    <message>
        <source>Version %1</source>
        <translation>Versión %1</translation>
    </message>
    <message>
        <source>Solutions</source>
        <translation>Soluciones</translation>
    </message>
    <message>
        <source>Answers</source>
        <translation>Respuestas</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>Página %1</translation>
    </message>
    <message>
        <source>Calculation %1 would fill too many pages. LaTeX and Markdown have no such limit.</source>
        <translation>El cálculo %1 llenaría demasiadas páginas. LaTeX y Markdown no tienen ese límite.</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Página %1 de %2</translation>
    </message>
</context>
<context>
    <name>polycalc::storage::Database</name>
    <message>
        <source>it is read-only</source>
        <translation>es de solo lectura</translation>
    </message>
    <message>
        <source>it was not written by PolyCalc</source>
        <translation>no lo escribió PolyCalc</translation>
    </message>
    <message>
        <source>it was written by a newer version of PolyCalc</source>
        <translation>lo escribió una versión más nueva de PolyCalc</translation>
    </message>
</context>
<context>
    <name>polycalc::storage::WriteBehindDatabase</name>
    <message>
        <source>The history in %1 cannot be used: %2. The file is left as it is, and nothing new is kept after you quit.</source>
        <translation>No se puede usar el historial de %1: %2. El archivo se deja como está, y nada nuevo se conserva al salir.</translation>
    </message>
    <message>
        <source>The history in %1 cannot be written: %2. PolyCalc keeps trying while it is open.</source>
        <translation>No se puede escribir el historial de %1: %2. PolyCalc lo sigue intentando mientras esté abierto.</translation>
    </message>
    <message>
        <source>it has been removed</source>
        <translation>se ha eliminado</translation>
    </message>
</context>
<context>
    <name>positive-exponents</name>
    <message>
        <source>A power with a negative exponent moves to the other side of the fraction bar: %1.</source>
        <translation>Una potencia de exponente negativo pasa al otro lado de la raya de fracción: %1.</translation>
    </message>
</context>
<context>
    <name>power-and-constant-rule</name>
    <message>
        <source>Use the power rule: %1. The derivative of a constant is 0.</source>
        <translation>Usa la regla de la potencia: %1. La derivada de una constante es 0.</translation>
    </message>
</context>
<context>
    <name>power-as-product</name>
    <message>
        <source>Write the power as a product.</source>
        <translation>Escribe la potencia como un producto.</translation>
    </message>
</context>
<context>
    <name>power-of-fraction</name>
    <message>
        <source>Raise the numerator and the denominator to the power.</source>
        <translation>Eleva el numerador y el denominador a la potencia.</translation>
    </message>
</context>
<context>
    <name>power-of-power</name>
    <message>
        <source>For a power of a power, multiply the exponents: %1.</source>
        <translation>En una potencia de una potencia, multiplica los exponentes: %1.</translation>
    </message>
</context>
<context>
    <name>power-of-product</name>
    <message>
        <source>Raise each factor to the power: %1.</source>
        <translation>Eleva cada factor a la potencia: %1.</translation>
    </message>
</context>
<context>
    <name>power-of-quotient</name>
    <message>
        <source>Raise the numerator and the denominator to the power: %1.</source>
        <translation>Eleva el numerador y el denominador a la potencia: %1.</translation>
    </message>
</context>
<context>
    <name>power-of-term</name>
    <message>
        <source>Raise each factor to the power. For a power of a power, multiply the exponents.</source>
        <translation>Eleva cada factor a la potencia. En una potencia de una potencia, multiplica los exponentes.</translation>
    </message>
</context>
<context>
    <name>power-or-index</name>
    <message>
        <source>Is the number in %1 a power, or an index?</source>
        <translation>¿El número de %1 es un exponente o un subíndice?</translation>
    </message>
</context>
<context>
    <name>power-or-product</name>
    <message>
        <source>Is the number at the end of %1 a power, or a factor?</source>
        <translation>¿El número al final de %1 es un exponente o un factor?</translation>
    </message>
</context>
<context>
    <name>power-rule</name>
    <message>
        <source>Use the power rule: %1.</source>
        <translation>Usa la regla de la potencia: %1.</translation>
    </message>
</context>
<context>
    <name>power-then-division</name>
    <message>
        <source>In %1 the power is taken first, and then divided.</source>
        <translation>En %1 se hace primero la potencia y luego se divide.</translation>
    </message>
</context>
<context>
    <name>power-undoes-root</name>
    <message>
        <source>The power undoes the root.</source>
        <translation>La potencia deshace la raíz.</translation>
    </message>
</context>
<context>
    <name>powers</name>
    <message>
        <source>Work out the powers.</source>
        <translation>Calcula las potencias.</translation>
    </message>
</context>
<context>
    <name>powers-of-numbers</name>
    <message>
        <source>Work out the powers of the numbers.</source>
        <translation>Calcula las potencias de los números.</translation>
    </message>
</context>
<context>
    <name>press-enter</name>
    <message>
        <source>Press Enter to have the line checked.</source>
        <translation>Pulsa Intro para que se compruebe la línea.</translation>
    </message>
</context>
<context>
    <name>prime</name>
    <message>
        <source>A prime belongs after a bracket, as in (x^2 + 1)&apos;, or after a defined name.</source>
        <translation>Una prima va tras un paréntesis, como en (x^2 + 1)&apos;, o tras un nombre definido.</translation>
    </message>
</context>
<context>
    <name>prime-factors</name>
    <message>
        <source>Write %1 in prime factors.</source>
        <translation>Descompón %1 en factores primos.</translation>
    </message>
</context>
<context>
    <name>product-and-sum</name>
    <message>
        <source>To factor, find two numbers whose product is %1 and whose sum is %2. They are %3 and %4.</source>
        <translation>Para factorizar, busca dos números cuyo producto sea %1 y cuya suma sea %2. Son %3 y %4.</translation>
    </message>
</context>
<context>
    <name>product-of-number-powers</name>
    <message>
        <source>The bases are the same, so add the exponents.</source>
        <translation>Las bases son iguales, así que suma los exponentes.</translation>
    </message>
</context>
<context>
    <name>product-of-powers</name>
    <message>
        <source>To multiply powers of the same letter, add the exponents: %1.</source>
        <translation>Para multiplicar potencias de la misma letra, suma los exponentes: %1.</translation>
    </message>
</context>
<context>
    <name>product-of-terms</name>
    <message>
        <source>Multiply the numbers, and add the exponents of the same letter: %1.</source>
        <translation>Multiplica los números y suma los exponentes de la misma letra: %1.</translation>
    </message>
</context>
<context>
    <name>product-rule</name>
    <message>
        <source>Use the product rule: the derivative of the first factor times the second, plus the first times the derivative of the second.</source>
        <translation>Usa la regla del producto: la derivada del primer factor por el segundo, más el primero por la derivada del segundo.</translation>
    </message>
</context>
<context>
    <name>put-back</name>
    <message>
        <source>Put %1 into %2.</source>
        <translation>Sustituye %1 en %2.</translation>
    </message>
</context>
<context>
    <name>put-in</name>
    <message>
        <source>Put in %1, all at once.</source>
        <translation>Sustituye %1, todo a la vez.</translation>
    </message>
</context>
<context>
    <name>put-in-known</name>
    <message>
        <source>Put what is known into the other equations.</source>
        <translation>Sustituye lo que ya se sabe en las demás ecuaciones.</translation>
    </message>
</context>
<context>
    <name>put-in-place</name>
    <message>
        <source>Put %2 in place of %1.</source>
        <translation>Pon %2 en lugar de %1.</translation>
    </message>
</context>
<context>
    <name>put-into-formula</name>
    <message>
        <source>Put %1 into the quadratic formula, %2.</source>
        <translation>Pon %1 en la fórmula cuadrática, %2.</translation>
    </message>
</context>
<context>
    <name>quadratic-discriminant</name>
    <message>
        <source>The discriminant of %1 is %2.</source>
        <translation>El discriminante de %1 es %2.</translation>
    </message>
</context>
<context>
    <name>quadratic-formula</name>
    <message>
        <source>Use the quadratic formula: %1.</source>
        <translation>Usa la fórmula general: %1.</translation>
    </message>
</context>
<context>
    <name>quadratic-stays</name>
    <message>
        <source>%1 does not factor: no two integers have the product %2 and the sum %3.</source>
        <translation>%1 no se factoriza: no hay dos enteros con producto %2 y suma %3.</translation>
    </message>
</context>
<context>
    <name>quoted-formula</name>
    <message>
        <source>%1 is read as one name. To calculate with it, drop the quotation marks.</source>
        <translation>%1 se lee como un solo nombre. Para calcular con ello, quita las comillas.</translation>
    </message>
</context>
<context>
    <name>quotient</name>
    <message>
        <source>Quotient</source>
        <translation>Cociente</translation>
    </message>
</context>
<context>
    <name>quotient-differs</name>
    <message>
        <source>This is not the quotient. Multiply back to check it.</source>
        <translation>Este no es el cociente. Multiplica para comprobarlo.</translation>
    </message>
</context>
<context>
    <name>quotient-of-number-powers</name>
    <message>
        <source>The bases are the same, so subtract the exponents.</source>
        <translation>Las bases son iguales, así que resta los exponentes.</translation>
    </message>
</context>
<context>
    <name>quotient-of-powers</name>
    <message>
        <source>To divide powers of the same letter, subtract the exponents: %1.</source>
        <translation>Para dividir potencias de la misma letra, resta los exponentes: %1.</translation>
    </message>
</context>
<context>
    <name>quotient-of-terms</name>
    <message>
        <source>Reduce the numbers, and subtract the exponents of the same letter: %1.</source>
        <translation>Simplifica los números y resta los exponentes de la misma letra: %1.</translation>
    </message>
</context>
<context>
    <name>quotient-rule</name>
    <message>
        <source>Use the quotient rule: the derivative of the top times the bottom, minus the top times the derivative of the bottom, all over the bottom squared.</source>
        <translation>Usa la regla del cociente: la derivada del numerador por el denominador, menos el numerador por la derivada del denominador, todo entre el denominador al cuadrado.</translation>
    </message>
</context>
<context>
    <name>r-squared</name>
    <message>
        <source>R²</source>
        <translation>R²</translation>
    </message>
</context>
<context>
    <name>radical-modulo</name>
    <message>
        <source>Modulo a prime there are only whole numbers and fractions: no roots, and no imaginary unit.</source>
        <translation>Módulo un primo solo hay enteros y fracciones: no hay raíces ni unidad imaginaria.</translation>
    </message>
</context>
<context>
    <name>radicand-is-power</name>
    <message>
        <source>What is under the root is a perfect power.</source>
        <translation>El radicando es una potencia perfecta.</translation>
    </message>
</context>
<context>
    <name>raise-both</name>
    <message>
        <source>Raise both sides to the power %1.</source>
        <translation>Eleva los dos miembros a la potencia %1.</translation>
    </message>
</context>
<context>
    <name>raise-factors</name>
    <message>
        <source>Raise each factor to the power.</source>
        <translation>Eleva cada factor a la potencia.</translation>
    </message>
</context>
<context>
    <name>rational-root</name>
    <message>
        <source>So %1 is a factor. The bottom row gives the other one.</source>
        <translation>Así que %1 es un factor. La última fila da el otro.</translation>
    </message>
</context>
<context>
    <name>rationalise</name>
    <message>
        <source>Multiply the top and the bottom by %1, to make the denominator rational.</source>
        <translation>Multiplica arriba y abajo por %1, para racionalizar el denominador.</translation>
    </message>
</context>
<context>
    <name>reach-of-derivative</name>
    <message>
        <source>Does %1 apply to all that follows, or only to the first part?</source>
        <translation>¿%1 se aplica a todo lo que sigue o solo a la primera parte?</translation>
    </message>
</context>
<context>
    <name>read-off</name>
    <message>
        <source>Read it off the standard form, %1.</source>
        <translation>Léelo en la forma reducida, %1.</translation>
    </message>
</context>
<context>
    <name>real-among-complex</name>
    <message>
        <source>These solutions have i and letters in them. PolyCalc cannot tell which of them are real.</source>
        <translation>Estas soluciones contienen i y letras. PolyCalc no puede saber cuáles son reales.</translation>
    </message>
</context>
<context>
    <name>real-bounds</name>
    <message>
        <source>The bounds of the integral of a fraction must be real.</source>
        <translation>Los límites de la integral de una fracción deben ser reales.</translation>
    </message>
</context>
<context>
    <name>real-domain</name>
    <message>
        <source>Both sides have a real value only for %1.</source>
        <translation>Los dos miembros solo tienen valor real para %1.</translation>
    </message>
</context>
<context>
    <name>real-root-factors</name>
    <message>
        <source>A real root %1 gives the factor %2. Two conjugate roots together give a quadratic factor.</source>
        <translation>Una raíz real %1 da el factor %2. Dos raíces conjugadas dan juntas un factor cuadrático.</translation>
    </message>
</context>
<context>
    <name>reduce-modulo</name>
    <message>
        <source>Replace each number by its remainder modulo %1. To divide, multiply by the inverse.</source>
        <translation>Sustituye cada número por su resto módulo %1. Para dividir, multiplica por el inverso.</translation>
    </message>
</context>
<context>
    <name>rejected-solution</name>
    <message>
        <source>This value solves the exercise. It may be left out only for another reason.</source>
        <translation>Este valor es solución del ejercicio. Solo se puede descartar por otro motivo.</translation>
    </message>
</context>
<context>
    <name>remainder</name>
    <message>
        <source>Remainder</source>
        <translation>Resto</translation>
    </message>
</context>
<context>
    <name>remainder-differs</name>
    <message>
        <source>This is not the remainder. Multiply back to check it.</source>
        <translation>Este no es el resto. Multiplica para comprobarlo.</translation>
    </message>
</context>
<context>
    <name>repeated-sign</name>
    <message>
        <source>Is the minus only repeated after the line break, or are there two?</source>
        <translation>¿El signo menos solo se repite tras el salto de línea, o son dos?</translation>
    </message>
</context>
<context>
    <name>reserved-letter</name>
    <message>
        <source>The _ at the end of %1 is left out.</source>
        <translation>Se omite el _ al final de %1.</translation>
    </message>
</context>
<context>
    <name>reserved-name</name>
    <message>
        <source>%1 has a meaning already. Take another name.</source>
        <translation>%1 ya tiene un significado. Elige otro nombre.</translation>
    </message>
</context>
<context>
    <name>residual-deviation</name>
    <message>
        <source>Residual standard deviation</source>
        <translation>Desviación estándar residual</translation>
    </message>
</context>
<context>
    <name>respelled</name>
    <message>
        <source>“%1” is read as %2.</source>
        <translation>“%1” se lee como %2.</translation>
    </message>
</context>
<context>
    <name>rest-summary</name>
    <message>
        <source>P without its leading term</source>
        <translation>P sin su término principal</translation>
    </message>
</context>
<context>
    <name>rest-title</name>
    <message>
        <source>Rest</source>
        <translation>Demás términos</translation>
    </message>
</context>
<context>
    <name>result-too-large-to-plot</name>
    <message>
        <source>The result is too large to plot.</source>
        <translation>El resultado es demasiado grande para la gráfica.</translation>
    </message>
</context>
<context>
    <name>resultant-by-computer</name>
    <message>
        <source>The resultant is the determinant of the Sylvester matrix of P and Q. PolyCalc finds it by a computer algorithm, and checks it modulo a prime.</source>
        <translation>La resultante es el determinante de la matriz de Sylvester de P y Q. PolyCalc la halla con un algoritmo y la comprueba módulo un primo.</translation>
    </message>
</context>
<context>
    <name>resultant-summary</name>
    <message>
        <source>The resultant of P and Q, which eliminates the variable</source>
        <translation>La resultante de P y Q, que elimina la variable</translation>
    </message>
</context>
<context>
    <name>resultant-title</name>
    <message>
        <source>Resultant</source>
        <translation>Resultante</translation>
    </message>
</context>
<context>
    <name>root-candidates</name>
    <message>
        <source>A rational root of %1 must be a factor of %2 over a factor of %4. So the candidates are %3.</source>
        <translation>Una raíz racional de %1 debe ser un divisor de %2 entre un divisor de %4. Así que los candidatos son %3.</translation>
    </message>
</context>
<context>
    <name>root-factors</name>
    <message>
        <source>Each root %1 among the chosen numbers gives the factor %2.</source>
        <translation>Cada raíz %1 que está entre los números elegidos da el factor %2.</translation>
    </message>
</context>
<context>
    <name>root-index</name>
    <message>
        <source>The index of a root must be a whole number.</source>
        <translation>El índice de una raíz debe ser un número entero.</translation>
    </message>
</context>
<context>
    <name>root-not-negative</name>
    <message>
        <source>A square root, like any even root, is never negative.</source>
        <translation>Una raíz cuadrada, como toda raíz par, nunca es negativa.</translation>
    </message>
</context>
<context>
    <name>root-of-fraction</name>
    <message>
        <source>Take the root of the numerator, and of the denominator.</source>
        <translation>Extrae la raíz del numerador y la del denominador.</translation>
    </message>
</context>
<context>
    <name>root-times-itself</name>
    <message>
        <source>Multiply. A square root times itself is the number under it.</source>
        <translation>Multiplica. Una raíz cuadrada por sí misma da el número que tiene dentro.</translation>
    </message>
</context>
<context>
    <name>root-undoes-power</name>
    <message>
        <source>The root undoes the power.</source>
        <translation>La raíz deshace la potencia.</translation>
    </message>
</context>
<context>
    <name>roots-of-factor</name>
    <message>
        <source>Find the roots of %1.</source>
        <translation>Halla las raíces de %1.</translation>
    </message>
</context>
<context>
    <name>roots-of-zero</name>
    <message>
        <source>This is 0 for every value, so every number is a root.</source>
        <translation>Esto es 0 para cualquier valor, así que todo número es raíz.</translation>
    </message>
</context>
<context>
    <name>roots-summary</name>
    <message>
        <source>All real and complex roots of P</source>
        <translation>Todas las raíces reales y complejas de P</translation>
    </message>
</context>
<context>
    <name>roots-title</name>
    <message>
        <source>Roots</source>
        <translation>Raíces</translation>
    </message>
</context>
<context>
    <name>rounded-ends</name>
    <message>
        <source>The ends that are written in decimals are rounded.</source>
        <translation>Los extremos escritos en decimales están redondeados.</translation>
    </message>
</context>
<context>
    <name>rounded-modulus</name>
    <message>
        <source>Give a modulus of more than 19 digits as a string.</source>
        <translation>Da un módulo de más de 19 cifras como cadena de texto.</translation>
    </message>
</context>
<context>
    <name>rounded-on-the-way</name>
    <message>
        <source>This is worked out from rounded numbers.</source>
        <translation>Esto se ha calculado con números redondeados.</translation>
    </message>
</context>
<context>
    <name>rounded-value</name>
    <message>
        <source>This is rounded, so ≈ is the better sign.</source>
        <translation>Esto está redondeado, así que es mejor el signo ≈.</translation>
    </message>
</context>
<context>
    <name>row-and-column</name>
    <message>
        <source>x and y must be two columns, or two rows.</source>
        <translation>x e y deben ser dos columnas o dos filas.</translation>
    </message>
</context>
<context>
    <name>row-of-numbers</name>
    <message>
        <source>This is a row of numbers. Are they the coefficients of a polynomial?</source>
        <translation>Esto es una fila de números. ¿Son los coeficientes de un polinomio?</translation>
    </message>
</context>
<context>
    <name>row-redundant</name>
    <message>
        <source>That is always true, so one equation follows from the rest.</source>
        <translation>Eso siempre es cierto, así que una ecuación se deduce de las demás.</translation>
    </message>
</context>
<context>
    <name>rows-contradict</name>
    <message>
        <source>%1 is false: the equations contradict one another.</source>
        <translation>%1 es falso: las ecuaciones se contradicen.</translation>
    </message>
</context>
<context>
    <name>same-height</name>
    <message>
        <source>All points have the same height, so a constant fits.</source>
        <translation>Todos los puntos tienen la misma altura, así que sirve una constante.</translation>
    </message>
</context>
<context>
    <name>same-identifier</name>
    <message>
        <source>In %1, “%2” and “%3” would be one variable.</source>
        <translation>En %1, «%2» y «%3» serían una sola variable.</translation>
    </message>
</context>
<context>
    <name>scale-row</name>
    <message>
        <source>Multiply %1 by %2, and keep %3.</source>
        <translation>Multiplica %1 por %2, y conserva %3.</translation>
    </message>
</context>
<context>
    <name>scale-rows</name>
    <message>
        <source>Multiply %1 by %2, and %3 by %4.</source>
        <translation>Multiplica %1 por %2, y %3 por %4.</translation>
    </message>
</context>
<context>
    <name>scaled-rational-root</name>
    <message>
        <source>So %1 is a factor. The bottom row, divided by %2, gives the other one.</source>
        <translation>Así que %1 es un factor. La última fila, dividida entre %2, da el otro.</translation>
    </message>
</context>
<context>
    <name>second-exponent</name>
    <message>
        <source>This would be a second exponent. Use brackets to show what it raises.</source>
        <translation>Esto sería un segundo exponente. Usa paréntesis para indicar qué eleva.</translation>
    </message>
</context>
<context>
    <name>see-cube</name>
    <message>
        <source>Two terms are cubes, and the others fit the cube of a binomial.</source>
        <translation>Dos términos son cubos, y los demás encajan en el cubo de un binomio.</translation>
    </message>
</context>
<context>
    <name>see-square</name>
    <message>
        <source>Two terms are squares, and the other is twice the product of their square roots.</source>
        <translation>Dos términos son cuadrados, y el otro es el doble del producto de sus raíces cuadradas.</translation>
    </message>
</context>
<context>
    <name>series</name>
    <message>
        <source>“%1” stands for the rest of a series. Leave it out?</source>
        <translation>“%1” representa el resto de una serie. ¿Omitirlo?</translation>
    </message>
</context>
<context>
    <name>several-exercises</name>
    <message>
        <source>These are several exercises. Which one do you want?</source>
        <translation>Aquí hay varios ejercicios. ¿Cuál quieres?</translation>
    </message>
</context>
<context>
    <name>several-families</name>
    <message>
        <source>One side of an “or” has infinitely many solutions. Solve the sides one at a time.</source>
        <translation>Un lado de un «o» tiene infinitas soluciones. Resuelve los lados de uno en uno.</translation>
    </message>
</context>
<context>
    <name>several-lines</name>
    <message>
        <source>These lines look like separate exercises. Which one do you want?</source>
        <translation>Estas líneas parecen ejercicios distintos. ¿Cuál quieres?</translation>
    </message>
</context>
<context>
    <name>several-variables</name>
    <message>
        <source>This needs a polynomial in one variable.</source>
        <translation>Hace falta un polinomio en una variable.</translation>
    </message>
</context>
<context>
    <name>shortened</name>
    <message>
        <source>%1 more steps of the same kind are left out here.</source>
        <translation>Aquí se omiten %1 pasos más del mismo tipo.</translation>
    </message>
</context>
<context>
    <name>sign-chart</name>
    <message>
        <source>The sign can change only where a factor is 0, which is at %1. Make a chart of the signs.</source>
        <translation>El signo solo puede cambiar donde un factor es 0, es decir, en %1. Haz una tabla de signos.</translation>
    </message>
</context>
<context>
    <name>sign-chart-title</name>
    <message>
        <source>Sign chart</source>
        <translation>Tabla de signos</translation>
    </message>
</context>
<context>
    <name>signs</name>
    <message>
        <source>Simplify the signs.</source>
        <translation>Simplifica los signos.</translation>
    </message>
</context>
<context>
    <name>simplify</name>
    <message>
        <source>Simplify.</source>
        <translation>Simplifica.</translation>
    </message>
</context>
<context>
    <name>simplify-both</name>
    <message>
        <source>Simplify both sides.</source>
        <translation>Simplifica los dos miembros.</translation>
    </message>
</context>
<context>
    <name>simplify-first</name>
    <message>
        <source>Simplify first.</source>
        <translation>Simplifica primero.</translation>
    </message>
</context>
<context>
    <name>simplify-numbers</name>
    <message>
        <source>Simplify the numbers.</source>
        <translation>Simplifica los números.</translation>
    </message>
</context>
<context>
    <name>simplify-numerator</name>
    <message>
        <source>Simplify the numerator.</source>
        <translation>Simplifica el numerador.</translation>
    </message>
</context>
<context>
    <name>simplify-radical</name>
    <message>
        <source>Take the square factors out of the root: %1.</source>
        <translation>Extrae de la raíz los factores cuadrados: %1.</translation>
    </message>
</context>
<context>
    <name>simplify-root</name>
    <message>
        <source>Simplify the root: %1.</source>
        <translation>Simplifica la raíz: %1.</translation>
    </message>
</context>
<context>
    <name>simplify-row</name>
    <message>
        <source>Simplify %1.</source>
        <translation>Simplifica %1.</translation>
    </message>
</context>
<context>
    <name>simplify-terms</name>
    <message>
        <source>Simplify each term.</source>
        <translation>Simplifica cada término.</translation>
    </message>
</context>
<context>
    <name>simplify-to-positive</name>
    <message>
        <source>Simplify, and write it with positive exponents.</source>
        <translation>Simplifica y escríbelo con exponentes positivos.</translation>
    </message>
</context>
<context>
    <name>slip-absolute</name>
    <message>
        <source>What stands between the bars may be negative too, so there are two cases.</source>
        <translation>Lo que está entre las barras también puede ser negativo, así que hay dos casos.</translation>
    </message>
</context>
<context>
    <name>slip-both-signs</name>
    <message>
        <source>Both signs work only for an even power that equals a positive number.</source>
        <translation>Los dos signos solo valen si una potencia par es igual a un número positivo.</translation>
    </message>
</context>
<context>
    <name>slip-cancel</name>
    <message>
        <source>Only a factor of the whole top and the whole bottom cancels, never one term of a sum.</source>
        <translation>Solo se cancela un factor de todo el numerador y de todo el denominador, nunca un sumando.</translation>
    </message>
</context>
<context>
    <name>slip-chain-rule</name>
    <message>
        <source>By the chain rule, multiply by the derivative of what is in the bracket too.</source>
        <translation>Por la regla de la cadena, multiplica también por la derivada de lo que hay en el paréntesis.</translation>
    </message>
</context>
<context>
    <name>slip-common-factor</name>
    <message>
        <source>A common factor comes out of every term: %1.</source>
        <translation>Un factor común sale de todos los términos: %1.</translation>
    </message>
</context>
<context>
    <name>slip-constant-derivative</name>
    <message>
        <source>The derivative of a constant is 0.</source>
        <translation>La derivada de una constante es 0.</translation>
    </message>
</context>
<context>
    <name>slip-cross-terms</name>
    <message>
        <source>Each term of one bracket multiplies each term of the other: %1.</source>
        <translation>Cada término de un paréntesis multiplica a cada término del otro: %1.</translation>
    </message>
</context>
<context>
    <name>slip-denominators-added</name>
    <message>
        <source>Denominators are never added. Write the fractions over a common denominator first.</source>
        <translation>Los denominadores nunca se suman. Reduce primero las fracciones a común denominador.</translation>
    </message>
</context>
<context>
    <name>slip-derived</name>
    <message>
        <source>This is the derivative, not the integral.</source>
        <translation>Esto es la derivada, no la integral.</translation>
    </message>
</context>
<context>
    <name>slip-discriminant</name>
    <message>
        <source>Mind the signs in %1. Put negative numbers in brackets.</source>
        <translation>Cuida los signos en %1. Pon los números negativos entre paréntesis.</translation>
    </message>
</context>
<context>
    <name>slip-distribute</name>
    <message>
        <source>A factor multiplies every term in the bracket: %1.</source>
        <translation>Un factor multiplica a todos los términos del paréntesis: %1.</translation>
    </message>
</context>
<context>
    <name>slip-divide-by-unknown</name>
    <message>
        <source>Do not divide by something that may be 0. Bring everything to one side, and factor.</source>
        <translation>No dividas por algo que puede ser 0. Pasa todo a un lado y factoriza.</translation>
    </message>
</context>
<context>
    <name>slip-divide-one-term</name>
    <message>
        <source>The denominator divides every term on top: %1.</source>
        <translation>El denominador divide a todos los términos del numerador: %1.</translation>
    </message>
</context>
<context>
    <name>slip-exponent-as-factor</name>
    <message>
        <source>An exponent counts the factors: %1.</source>
        <translation>El exponente cuenta los factores: %1.</translation>
    </message>
</context>
<context>
    <name>slip-exponents-added</name>
    <message>
        <source>In a power of a power, the exponents multiply: %1.</source>
        <translation>En una potencia de una potencia, los exponentes se multiplican: %1.</translation>
    </message>
</context>
<context>
    <name>slip-exponents-divided</name>
    <message>
        <source>When powers are divided, their exponents subtract: %1.</source>
        <translation>Al dividir potencias, los exponentes se restan: %1.</translation>
    </message>
</context>
<context>
    <name>slip-exponents-multiplied</name>
    <message>
        <source>When powers are multiplied, their exponents add: %1.</source>
        <translation>Al multiplicar potencias, los exponentes se suman: %1.</translation>
    </message>
</context>
<context>
    <name>slip-factor-signs</name>
    <message>
        <source>The numbers in the brackets are right, but a sign is not. Multiply back to check.</source>
        <translation>Los números de los paréntesis están bien, pero un signo no. Multiplica para comprobarlo.</translation>
    </message>
</context>
<context>
    <name>slip-integral-power</name>
    <message>
        <source>To integrate a power, raise the exponent by 1 and divide by the new exponent.</source>
        <translation>Para integrar una potencia, suma 1 al exponente y divide por el nuevo exponente.</translation>
    </message>
</context>
<context>
    <name>slip-inverse</name>
    <message>
        <source>Undo a multiplication by dividing, and a division by multiplying.</source>
        <translation>Una multiplicación se deshace dividiendo, y una división, multiplicando.</translation>
    </message>
</context>
<context>
    <name>slip-like-terms</name>
    <message>
        <source>When like terms are added, the exponent stays: %1.</source>
        <translation>Al sumar términos semejantes, el exponente no cambia: %1.</translation>
    </message>
</context>
<context>
    <name>slip-lost-one</name>
    <message>
        <source>A term that is taken out whole leaves a 1 in the bracket: %1.</source>
        <translation>Un término que se saca entero deja un 1 en el paréntesis: %1.</translation>
    </message>
</context>
<context>
    <name>slip-minus</name>
    <message>
        <source>A minus in front of a bracket changes every sign in it: %1.</source>
        <translation>Un menos delante de un paréntesis cambia todos sus signos: %1.</translation>
    </message>
</context>
<context>
    <name>slip-minus-b</name>
    <message>
        <source>The formula starts with −b, which has the opposite sign of b.</source>
        <translation>La fórmula empieza por −b, que tiene el signo contrario al de b.</translation>
    </message>
</context>
<context>
    <name>slip-minus-raised</name>
    <message>
        <source>A power takes in the minus only if a bracket holds it: %1.</source>
        <translation>Una potencia solo incluye el signo menos si está entre paréntesis: %1.</translation>
    </message>
</context>
<context>
    <name>slip-move</name>
    <message>
        <source>A term that moves to the other side changes its sign.</source>
        <translation>Un término que pasa al otro miembro cambia de signo.</translation>
    </message>
</context>
<context>
    <name>slip-negative-exponent</name>
    <message>
        <source>A negative exponent means one over the power: %1.</source>
        <translation>Un exponente negativo significa uno entre la potencia: %1.</translation>
    </message>
</context>
<context>
    <name>slip-not-inverted</name>
    <message>
        <source>To divide by a fraction, turn it upside down and multiply.</source>
        <translation>Para dividir por una fracción, inviértela y multiplica.</translation>
    </message>
</context>
<context>
    <name>slip-not-turned</name>
    <message>
        <source>Multiplying or dividing by a negative number turns the inequality round.</source>
        <translation>Al multiplicar o dividir por un número negativo, la desigualdad cambia de sentido.</translation>
    </message>
</context>
<context>
    <name>slip-number-not-raised</name>
    <message>
        <source>The power applies to the number too: %1.</source>
        <translation>La potencia afecta también al número: %1.</translation>
    </message>
</context>
<context>
    <name>slip-numerators</name>
    <message>
        <source>Multiply the top of each fraction by the same as its bottom.</source>
        <translation>Multiplica el numerador de cada fracción por lo mismo que su denominador.</translation>
    </message>
</context>
<context>
    <name>slip-one-side</name>
    <message>
        <source>What completes the square must be added to the other side too.</source>
        <translation>Lo que completa el cuadrado hay que sumarlo también al otro lado.</translation>
    </message>
</context>
<context>
    <name>slip-plus-minus</name>
    <message>
        <source>A positive number has two square roots, so write ±.</source>
        <translation>Un número positivo tiene dos raíces cuadradas, así que escribe ±.</translation>
    </message>
</context>
<context>
    <name>slip-power-of-sum</name>
    <message>
        <source>A power of a sum is not the sum of the powers: %1.</source>
        <translation>La potencia de una suma no es la suma de las potencias: %1.</translation>
    </message>
</context>
<context>
    <name>slip-power-rule</name>
    <message>
        <source>To differentiate a power, multiply by the exponent and then lower it by 1.</source>
        <translation>Para derivar una potencia, multiplica por el exponente y luego réstale 1.</translation>
    </message>
</context>
<context>
    <name>slip-product-rule</name>
    <message>
        <source>The derivative of a product uv is u′v + uv′, not u′v′.</source>
        <translation>La derivada de un producto uv es u′v + uv′, no u′v′.</translation>
    </message>
</context>
<context>
    <name>slip-quotient-rule</name>
    <message>
        <source>The derivative of a quotient u/v is (u′v − uv′)/v².</source>
        <translation>La derivada de un cociente u/v es (u′v − uv′)/v².</translation>
    </message>
</context>
<context>
    <name>slip-root-of-sum</name>
    <message>
        <source>A root of a sum is not the sum of the roots.</source>
        <translation>La raíz de una suma no es la suma de las raíces.</translation>
    </message>
</context>
<context>
    <name>slip-root-sign</name>
    <message>
        <source>A root makes its factor 0, so its sign is the opposite: %1 gives −3.</source>
        <translation>Una raíz anula su factor, así que tiene el signo contrario: %1 da −3.</translation>
    </message>
</context>
<context>
    <name>slip-rounding</name>
    <message>
        <source>This is close, but its last digit is not rounded correctly.</source>
        <translation>Está cerca, pero la última cifra no está bien redondeada.</translation>
    </message>
</context>
<context>
    <name>slip-sign-of-quotient</name>
    <message>
        <source>Divide by the whole coefficient, with its sign, and mind the sign of the result.</source>
        <translation>Divide por el coeficiente entero, con su signo, y cuida el signo del resultado.</translation>
    </message>
</context>
<context>
    <name>slip-sign-rule</name>
    <message>
        <source>Two minus signs make a plus, and one makes a minus.</source>
        <translation>Dos signos menos dan más, y uno solo da menos.</translation>
    </message>
</context>
<context>
    <name>slip-squaring</name>
    <message>
        <source>Square both sides, and each as a whole.</source>
        <translation>Eleva al cuadrado ambos lados, cada uno entero.</translation>
    </message>
</context>
<context>
    <name>slip-term-not-cleared</name>
    <message>
        <source>The common denominator multiplies every term, on both sides.</source>
        <translation>El denominador común multiplica a todos los términos, en ambos lados.</translation>
    </message>
</context>
<context>
    <name>slip-term-not-divided</name>
    <message>
        <source>Divide every term, on both sides.</source>
        <translation>Divide todos los términos, en ambos lados.</translation>
    </message>
</context>
<context>
    <name>slip-turned</name>
    <message>
        <source>An inequality turns round only if you swap its sides, or multiply or divide by a negative number.</source>
        <translation>Una desigualdad solo cambia de sentido al intercambiar sus lados, o al multiplicar o dividir por un número negativo.</translation>
    </message>
</context>
<context>
    <name>slip-two-a</name>
    <message>
        <source>The whole top of the formula is divided by 2a.</source>
        <translation>Todo el numerador de la fórmula se divide por 2a.</translation>
    </message>
</context>
<context>
    <name>slip-unknown-sign</name>
    <message>
        <source>The denominator may be negative or 0, so an inequality cannot simply be multiplied by it.</source>
        <translation>El denominador puede ser negativo o 0, así que no se puede multiplicar sin más una desigualdad por él.</translation>
    </message>
</context>
<context>
    <name>slip-unlike-terms</name>
    <message>
        <source>Only like terms combine: those with the same letters and the same exponents.</source>
        <translation>Solo se reducen los términos semejantes: los de iguales letras y exponentes.</translation>
    </message>
</context>
<context>
    <name>slip-upside-down</name>
    <message>
        <source>Divide by the number in front of the unknown, not the other way round.</source>
        <translation>Divide por el número que acompaña a la incógnita, no al revés.</translation>
    </message>
</context>
<context>
    <name>slip-zero-exponent</name>
    <message>
        <source>A power with the exponent 0 is 1.</source>
        <translation>Una potencia de exponente 0 vale 1.</translation>
    </message>
</context>
<context>
    <name>slip-zero-product</name>
    <message>
        <source>A product splits into cases only when the other side is 0.</source>
        <translation>Un producto solo se separa en casos cuando el otro lado es 0.</translation>
    </message>
</context>
<context>
    <name>slipped-exponents</name>
    <message>
        <source>Is the first line the exponents of the second?</source>
        <translation>¿La primera línea son los exponentes de la segunda?</translation>
    </message>
</context>
<context>
    <name>small-denominators-cancel</name>
    <message>
        <source>Multiply each term by it. The small denominators cancel.</source>
        <translation>Multiplica cada término por él. Los denominadores pequeños se cancelan.</translation>
    </message>
</context>
<context>
    <name>so-every-number</name>
    <message>
        <source>So every real number is a solution.</source>
        <translation>Así que todo número real es solución.</translation>
    </message>
</context>
<context>
    <name>so-infinitely-many</name>
    <message>
        <source>So there are infinitely many solutions. For any value of %1:</source>
        <translation>Así que hay infinitas soluciones. Para cualquier valor de %1:</translation>
    </message>
</context>
<context>
    <name>so-no-real-solution</name>
    <message>
        <source>So there is no real solution.</source>
        <translation>Así que no hay solución real.</translation>
    </message>
</context>
<context>
    <name>so-no-solution</name>
    <message>
        <source>So there is no solution.</source>
        <translation>Así que no hay solución.</translation>
    </message>
</context>
<context>
    <name>so-solution</name>
    <message>
        <source>So the solution is:</source>
        <translation>Así que la solución es:</translation>
    </message>
</context>
<context>
    <name>so-solutions</name>
    <message>
        <source>So the solutions are:</source>
        <translation>Así que las soluciones son:</translation>
    </message>
</context>
<context>
    <name>solution-conditions</name>
    <message>
        <source>This holds for %1.</source>
        <translation>Esto vale para %1.</translation>
    </message>
</context>
<context>
    <name>solution-gained</name>
    <message>
        <source>This gains %1, which does not solve the line above.</source>
        <translation>Aquí aparece %1, que no es solución de la línea anterior.</translation>
    </message>
</context>
<context>
    <name>solution-lost</name>
    <message>
        <source>This loses %1, which solves the line above.</source>
        <translation>Aquí se pierde %1, que es solución de la línea anterior.</translation>
    </message>
</context>
<context>
    <name>solution-rejected</name>
    <message>
        <source>This leaves out a value that does solve the exercise.</source>
        <translation>Esto descarta un valor que sí es solución del ejercicio.</translation>
    </message>
</context>
<context>
    <name>solve-by-substitution</name>
    <message>
        <source>With %1 this is the quadratic equation %2. Solve that.</source>
        <translation>Con %1 queda la ecuación de segundo grado %2. Resuélvela.</translation>
    </message>
</context>
<context>
    <name>solve-case</name>
    <message>
        <source>Solve %1.</source>
        <translation>Resuelve %1.</translation>
    </message>
</context>
<context>
    <name>solve-linear-cases</name>
    <message>
        <source>Solve each linear equation.</source>
        <translation>Resuelve cada ecuación lineal.</translation>
    </message>
</context>
<context>
    <name>solve-modulo</name>
    <message>
        <source>Modulo a prime, PolyCalc solves one equation in one unknown.</source>
        <translation>Módulo un primo, PolyCalc resuelve una ecuación con una incógnita.</translation>
    </message>
</context>
<context>
    <name>solve-normal-equations</name>
    <message>
        <source>Solve for the coefficients.</source>
        <translation>Despeja los coeficientes.</translation>
    </message>
</context>
<context>
    <name>solve-rest-for</name>
    <message>
        <source>Solve what is left for %1.</source>
        <translation>Despeja %1 en lo que queda.</translation>
    </message>
</context>
<context>
    <name>solve-row-for</name>
    <message>
        <source>Solve %1 for %2.</source>
        <translation>En %1, despeja %2.</translation>
    </message>
</context>
<context>
    <name>solve-summary</name>
    <message>
        <source>The solutions of an equation, an inequality or a system</source>
        <translation>Las soluciones de una ecuación, una inecuación o un sistema</translation>
    </message>
</context>
<context>
    <name>solve-system</name>
    <message>
        <source>Solve these linear equations.</source>
        <translation>Resuelve este sistema lineal.</translation>
    </message>
</context>
<context>
    <name>solve-that-for</name>
    <message>
        <source>Solve for %1.</source>
        <translation>Despeja %1.</translation>
    </message>
</context>
<context>
    <name>solve-title</name>
    <message>
        <source>Solve</source>
        <translation>Resolver</translation>
    </message>
</context>
<context>
    <name>solved-by-algorithm</name>
    <message>
        <source>No school method takes this further. PolyCalc solves it by an algorithm, with exact arithmetic.</source>
        <translation>Ningún método escolar llega más lejos. PolyCalc lo resuelve con un algoritmo, con aritmética exacta.</translation>
    </message>
</context>
<context>
    <name>sort-terms</name>
    <message>
        <source>Put the terms in order, from the highest degree down.</source>
        <translation>Ordena los términos de mayor a menor grado.</translation>
    </message>
</context>
<context>
    <name>spaced-digits</name>
    <message>
        <source>%1 is read as one number.</source>
        <translation>%1 se lee como un solo número.</translation>
    </message>
</context>
<context>
    <name>split-already</name>
    <message>
        <source>So this was in partial fractions already.</source>
        <translation>Así que ya estaba en fracciones parciales.</translation>
    </message>
</context>
<context>
    <name>split-chain</name>
    <message>
        <source>Write it as separate parts, which must all hold.</source>
        <translation>Escríbelo en partes separadas, que deben cumplirse todas.</translation>
    </message>
</context>
<context>
    <name>split-middle</name>
    <message>
        <source>To factor, find two numbers whose product is %1 and whose sum is %2. They are %3 and %4. Split the middle term with them.</source>
        <translation>Para factorizar, busca dos números cuyo producto sea %1 y cuya suma sea %2. Son %3 y %4. Descompón con ellos el término central.</translation>
    </message>
</context>
<context>
    <name>split-power-of-i</name>
    <message>
        <source>Split off as many factors %1 as you can.</source>
        <translation>Separa tantos factores %1 como puedas.</translation>
    </message>
</context>
<context>
    <name>square-both</name>
    <message>
        <source>Square both sides. This can add false solutions, so check at the end.</source>
        <translation>Eleva los dos miembros al cuadrado. Esto puede añadir soluciones falsas, así que comprueba al final.</translation>
    </message>
</context>
<context>
    <name>square-not-negative</name>
    <message>
        <source>The square of a real number is never negative.</source>
        <translation>El cuadrado de un número real nunca es negativo.</translation>
    </message>
</context>
<context>
    <name>square-of-difference</name>
    <message>
        <source>Use the square of a difference: %1.</source>
        <translation>Usa el cuadrado de una diferencia: %1.</translation>
    </message>
</context>
<context>
    <name>square-of-sum</name>
    <message>
        <source>Use the square of a sum: %1.</source>
        <translation>Usa el cuadrado de una suma: %1.</translation>
    </message>
</context>
<context>
    <name>square-of-sum-rule</name>
    <message>
        <source>Square the bracket, using %1.</source>
        <translation>Eleva el paréntesis al cuadrado, usando %1.</translation>
    </message>
</context>
<context>
    <name>stage-calculating</name>
    <message>
        <source>Calculating and checking… %1 s</source>
        <translation>Calculando y comprobando… %1 s</translation>
    </message>
</context>
<context>
    <name>stage-expanding</name>
    <message>
        <source>Multiplying out… %1 s</source>
        <translation>Desarrollando… %1 s</translation>
    </message>
</context>
<context>
    <name>stage-explaining</name>
    <message>
        <source>Working out the steps… %1 s</source>
        <translation>Preparando los pasos… %1 s</translation>
    </message>
</context>
<context>
    <name>stage-reading</name>
    <message>
        <source>Reading the input… %1 s</source>
        <translation>Leyendo la entrada… %1 s</translation>
    </message>
</context>
<context>
    <name>stage-writing</name>
    <message>
        <source>Writing the result… %1 s</source>
        <translation>Escribiendo el resultado… %1 s</translation>
    </message>
</context>
<context>
    <name>standard-form</name>
    <message>
        <source>Write it in standard form.</source>
        <translation>Escríbelo en forma reducida y ordenada.</translation>
    </message>
</context>
<context>
    <name>standard-system</name>
    <message>
        <source>Write each equation with the unknowns in order on the left.</source>
        <translation>Escribe cada ecuación con las incógnitas ordenadas a la izquierda.</translation>
    </message>
</context>
<context>
    <name>standard-whole</name>
    <message>
        <source>Clear the fractions and decimals, and write the unknowns in order on the left.</source>
        <translation>Quita las fracciones y los decimales, y escribe las incógnitas en orden a la izquierda.</translation>
    </message>
</context>
<context>
    <name>stays-by-computer</name>
    <message>
        <source>No pattern fits %1, and a computer algorithm confirms that it does not factor.</source>
        <translation>Ningún caso conocido sirve para %1, y un algoritmo informático confirma que no se factoriza.</translation>
    </message>
</context>
<context>
    <name>stray-comma</name>
    <message>
        <source>A comma belongs inside a number, a list of numbers or a call.</source>
        <translation>Una coma va dentro de un número, una lista de números o una llamada.</translation>
    </message>
</context>
<context>
    <name>stray-equals</name>
    <message>
        <source>An equation has one = sign, outside all brackets.</source>
        <translation>Una ecuación tiene un solo signo =, fuera de todo paréntesis.</translation>
    </message>
</context>
<context>
    <name>stray-relation</name>
    <message>
        <source>%1 cannot stand inside a formula.</source>
        <translation>%1 no puede ir dentro de una fórmula.</translation>
    </message>
</context>
<context>
    <name>stray-subscript</name>
    <message>
        <source>A subscript belongs right after a variable, as in x_1.</source>
        <translation>Un subíndice va justo después de una variable, como en x_1.</translation>
    </message>
</context>
<context>
    <name>substitute-back</name>
    <message>
        <source>Put %1 back in place of %2.</source>
        <translation>Vuelve a poner %1 en lugar de %2.</translation>
    </message>
</context>
<context>
    <name>substitute-given</name>
    <message>
        <source>Put %1 in place of %2 in %3.</source>
        <translation>Pon %1 en lugar de %2 en %3.</translation>
    </message>
</context>
<context>
    <name>substitute-row</name>
    <message>
        <source>Put that in place of %1 in %2.</source>
        <translation>Pon eso en lugar de %1 en %2.</translation>
    </message>
</context>
<context>
    <name>subtract-bounds</name>
    <message>
        <source>The integral is the difference of the two.</source>
        <translation>La integral es la diferencia de los dos.</translation>
    </message>
</context>
<context>
    <name>subtract-from-all</name>
    <message>
        <source>Subtract %1 from all three parts.</source>
        <translation>Resta %1 a las tres partes.</translation>
    </message>
</context>
<context>
    <name>subtract-from-both</name>
    <message>
        <source>Subtract %1 from both sides.</source>
        <translation>Resta %1 a los dos miembros.</translation>
    </message>
</context>
<context>
    <name>subtract-rows</name>
    <message>
        <source>Subtract %2 from %1, so that %3 drops out.</source>
        <translation>Resta %2 de %1, para que desaparezca %3.</translation>
    </message>
</context>
<context>
    <name>subtract-summary</name>
    <message>
        <source>P minus Q</source>
        <translation>P menos Q</translation>
    </message>
</context>
<context>
    <name>subtract-symbol</name>
    <message>
        <source>P − Q</source>
        <translation>P − Q</translation>
    </message>
</context>
<context>
    <name>subtract-title</name>
    <message>
        <source>Subtract</source>
        <translation>Restar</translation>
    </message>
</context>
<context>
    <name>subtract-to-get-zero</name>
    <message>
        <source>Subtract %1 from both sides, to get 0 on the right.</source>
        <translation>Resta %1 a los dos miembros, para que quede 0 a la derecha.</translation>
    </message>
</context>
<context>
    <name>sum-of-cubes</name>
    <message>
        <source>Use the sum of two cubes: %1.</source>
        <translation>Usa la suma de cubos: %1.</translation>
    </message>
</context>
<context>
    <name>sum-of-squares-stays</name>
    <message>
        <source>%1 is a sum of two squares, and does not factor.</source>
        <translation>%1 es una suma de dos cuadrados, y no se factoriza.</translation>
    </message>
</context>
<context>
    <name>sum-rule</name>
    <message>
        <source>Differentiate term by term (the sum rule).</source>
        <translation>Deriva término a término (regla de la suma).</translation>
    </message>
</context>
<context>
    <name>sum-times-difference</name>
    <message>
        <source>Use the difference of two squares: %1.</source>
        <translation>Usa la diferencia de cuadrados: %1.</translation>
    </message>
</context>
<context>
    <name>swap-sides</name>
    <message>
        <source>Swap the two sides.</source>
        <translation>Intercambia los dos miembros.</translation>
    </message>
</context>
<context>
    <name>synthetic-caption</name>
    <message>
        <source>Bring down the first coefficient; then multiply by %1 and add, column by column. The last sum is the remainder, and the others give the quotient %2.</source>
        <translation>Baja el primer coeficiente; luego multiplica por %1 y suma, columna a columna. La última suma es el resto, y las demás dan el cociente %2.</translation>
    </message>
</context>
<context>
    <name>synthetic-division</name>
    <message>
        <source>Synthetic division</source>
        <translation>Regla de Ruffini</translation>
    </message>
</context>
<context>
    <name>synthetic-scaled-caption</name>
    <message>
        <source>Bring down the first coefficient; then multiply by %1 and add, column by column. The last sum is the remainder. The others, divided by %3, give the quotient %2.</source>
        <translation>Baja el primer coeficiente; luego multiplica por %1 y suma, columna a columna. La última suma es el resto. Las demás, divididas entre %3, dan el cociente %2.</translation>
    </message>
</context>
<context>
    <name>system-not-followed</name>
    <message>
        <source>This does not follow from the equations of the system.</source>
        <translation>Esto no se deduce de las ecuaciones del sistema.</translation>
    </message>
</context>
<context>
    <name>system-part</name>
    <message>
        <source>This holds for only some of the solutions of the system.</source>
        <translation>Esto solo se cumple para algunas de las soluciones del sistema.</translation>
    </message>
</context>
<context>
    <name>system-with-letters</name>
    <message>
        <source>With other letters as constants, PolyCalc solves one equation, or a linear system.</source>
        <translation>Con otras letras como constantes, PolyCalc resuelve una ecuación, o un sistema lineal.</translation>
    </message>
</context>
<context>
    <name>tag-as-factor</name>
    <message>
        <source>%1 is read as a factor, not as the number of an equation.</source>
        <translation>%1 se lee como un factor, no como el número de una ecuación.</translation>
    </message>
</context>
<context>
    <name>tag-or-factor</name>
    <message>
        <source>Is “%1” the number of an equation or of a footnote, or is it a factor?</source>
        <translation>¿“%1” es el número de una ecuación o de una nota al pie, o es un factor?</translation>
    </message>
</context>
<context>
    <name>take-all-factors</name>
    <message>
        <source>Take every factor that any of them has, with its highest exponent.</source>
        <translation>Toma los factores comunes y no comunes, con su mayor exponente.</translation>
    </message>
</context>
<context>
    <name>take-even-root</name>
    <message>
        <source>Take the root of both sides. It can be positive or negative.</source>
        <translation>Extrae la raíz de los dos miembros. Puede ser positiva o negativa.</translation>
    </message>
</context>
<context>
    <name>take-odd-root</name>
    <message>
        <source>Take the root of both sides.</source>
        <translation>Saca la raíz de los dos miembros.</translation>
    </message>
</context>
<context>
    <name>take-out-leading</name>
    <message>
        <source>Take %1 out of the terms with %2.</source>
        <translation>Saca factor %1 de los términos con %2.</translation>
    </message>
</context>
<context>
    <name>take-out-minus</name>
    <message>
        <source>Take out a minus, so that the leading term is positive.</source>
        <translation>Saca un menos, para que el término principal sea positivo.</translation>
    </message>
</context>
<context>
    <name>take-out-perfect-power</name>
    <message>
        <source>Take its root, and write that in front.</source>
        <translation>Extrae su raíz y escríbela delante.</translation>
    </message>
</context>
<context>
    <name>take-rational-root</name>
    <message>
        <source>Take the square root.</source>
        <translation>Extrae la raíz cuadrada.</translation>
    </message>
</context>
<context>
    <name>take-roots</name>
    <message>
        <source>Take the square root of both sides. It can be positive or negative.</source>
        <translation>Extrae la raíz cuadrada de los dos miembros. Puede ser positiva o negativa.</translation>
    </message>
</context>
<context>
    <name>take-roots-of-each</name>
    <message>
        <source>Take the square roots of each value, with both signs.</source>
        <translation>Saca las raíces cuadradas de cada valor, con los dos signos.</translation>
    </message>
</context>
<context>
    <name>take-shared-factors</name>
    <message>
        <source>Take each factor that they all have, with its lowest exponent.</source>
        <translation>Toma cada factor común a todos, con su menor exponente.</translation>
    </message>
</context>
<context>
    <name>term-by-term</name>
    <message>
        <source>Term by term:</source>
        <translation>Término a término:</translation>
    </message>
</context>
<context>
    <name>term-to-remainder</name>
    <message>
        <source>%1 is not a multiple of %2, so it goes to the remainder. Go on with what is left.</source>
        <translation>%1 no es múltiplo de %2, así que pasa al resto. Sigue con lo que queda.</translation>
    </message>
</context>
<context>
    <name>terms-differ</name>
    <message>
        <source>Multiplied out, this line has %1 where there should be %2.</source>
        <translation>Al desarrollar, esta línea tiene %1 donde debería haber %2.</translation>
    </message>
</context>
<context>
    <name>terms-extra</name>
    <message>
        <source>Multiplied out, this line has %1 too much.</source>
        <translation>Al desarrollar, a esta línea le sobra %1.</translation>
    </message>
</context>
<context>
    <name>terms-left-number-right</name>
    <message>
        <source>Collect the terms with %1 on the left, and the numbers on the right.</source>
        <translation>Agrupa los términos con %1 a la izquierda, y los números a la derecha.</translation>
    </message>
</context>
<context>
    <name>terms-missing</name>
    <message>
        <source>Multiplied out, this line lacks %1.</source>
        <translation>Al desarrollar, a esta línea le falta %1.</translation>
    </message>
</context>
<context>
    <name>terms-summary</name>
    <message>
        <source>The terms of P, as a list</source>
        <translation>Los términos de P, como lista</translation>
    </message>
</context>
<context>
    <name>terms-title</name>
    <message>
        <source>Term list</source>
        <translation>Lista de términos</translation>
    </message>
</context>
<context>
    <name>test-point</name>
    <message>
        <source>This is read as a number to test.</source>
        <translation>Se lee como un número de prueba.</translation>
    </message>
</context>
<context>
    <name>test-values</name>
    <message>
        <source>The sign can change only at these places. Test a number from each interval: %1.</source>
        <translation>El signo solo puede cambiar en estos puntos. Prueba un número de cada intervalo: %1.</translation>
    </message>
</context>
<context>
    <name>the-roots</name>
    <message>
        <source>So these are the roots.</source>
        <translation>Así que estas son las raíces.</translation>
    </message>
</context>
<context>
    <name>thousands-in-table</name>
    <message>
        <source>%1 is read as %2, since the table has the other decimal mark.</source>
        <translation>%1 se lee como %2, porque la tabla usa el otro separador decimal.</translation>
    </message>
</context>
<context>
    <name>tidy-radicals</name>
    <message>
        <source>This operation takes only rational numbers. Use Simplify for roots and i.</source>
        <translation>Esta operación solo admite números racionales. Usa Simplificar para raíces e i.</translation>
    </message>
</context>
<context>
    <name>tidy-rules</name>
    <message>
        <source>Work out the numbers, collect equal terms, join equal factors into powers, and sort. No bracket is multiplied out.</source>
        <translation>Calcula los números, reduce los términos iguales, une los factores iguales en potencias y ordena. No se desarrolla ningún paréntesis.</translation>
    </message>
</context>
<context>
    <name>tidy-summary</name>
    <message>
        <source>P simplified with its brackets kept</source>
        <translation>P simplificado sin quitar sus paréntesis</translation>
    </message>
</context>
<context>
    <name>tidy-title</name>
    <message>
        <source>Tidy</source>
        <translation>Ordenar</translation>
    </message>
</context>
<context>
    <name>times-conjugate</name>
    <message>
        <source>Multiply the top and the bottom by the conjugate of the denominator, %1.</source>
        <translation>Multiplica arriba y abajo por el conjugado del denominador, %1.</translation>
    </message>
</context>
<context>
    <name>times-reciprocal</name>
    <message>
        <source>To divide, multiply by the reciprocal.</source>
        <translation>Para dividir, multiplica por el inverso.</translation>
    </message>
</context>
<context>
    <name>to-label</name>
    <message>
        <source>to</source>
        <translation>hasta</translation>
    </message>
</context>
<context>
    <name>to-spoken</name>
    <message>
        <source>Upper bound</source>
        <translation>Límite superior</translation>
    </message>
</context>
<context>
    <name>too-deep-for-language</name>
    <message>
        <source>%1 cannot read brackets that are nested more than %2 deep.</source>
        <translation>%1 no puede leer paréntesis anidados a más de %2 niveles.</translation>
    </message>
</context>
<context>
    <name>too-few-points</name>
    <message>
        <source>A fit of degree %1 needs points at %2 different x. These allow the degree %3 at most.</source>
        <translation>Un ajuste de grado %1 necesita puntos en %2 valores distintos de x. Estos permiten como máximo el grado %3.</translation>
    </message>
</context>
<context>
    <name>too-large-to-plot</name>
    <message>
        <source>%1 is too large to plot, or is not written as a plain formula.</source>
        <translation>%1 es demasiado grande para la gráfica, o no está escrito como una fórmula simple.</translation>
    </message>
</context>
<context>
    <name>too-many-lines</name>
    <message>
        <source>Only the first 200 lines are checked.</source>
        <translation>Solo se revisan las primeras 200 líneas.</translation>
    </message>
</context>
<context>
    <name>too-many-names</name>
    <message>
        <source>There can be no more than 500 names.</source>
        <translation>No puede haber más de 500 nombres.</translation>
    </message>
</context>
<context>
    <name>too-many-sliders</name>
    <message>
        <source>There are too many variables to plot.</source>
        <translation>Hay demasiadas variables para la gráfica.</translation>
    </message>
</context>
<context>
    <name>topic-absolute-values</name>
    <message>
        <source>Absolute values</source>
        <translation>Valores absolutos</translation>
    </message>
</context>
<context>
    <name>topic-ac-method</name>
    <message>
        <source>Trinomials ax² + bx + c</source>
        <translation>Trinomios ax² + bx + c</translation>
    </message>
</context>
<context>
    <name>topic-adding-fractions</name>
    <message>
        <source>Adding and subtracting fractions</source>
        <translation>Suma y resta de fracciones</translation>
    </message>
</context>
<context>
    <name>topic-cancelling</name>
    <message>
        <source>Cancelling fractions</source>
        <translation>Simplificación de fracciones</translation>
    </message>
</context>
<context>
    <name>topic-chain-rule</name>
    <message>
        <source>The chain rule</source>
        <translation>La regla de la cadena</translation>
    </message>
</context>
<context>
    <name>topic-common-factor</name>
    <message>
        <source>Taking out a common factor</source>
        <translation>Factor común</translation>
    </message>
</context>
<context>
    <name>topic-completing-the-square</name>
    <message>
        <source>Solving by completing the square</source>
        <translation>Resolver completando el cuadrado</translation>
    </message>
</context>
<context>
    <name>topic-complex-numbers</name>
    <message>
        <source>Complex numbers</source>
        <translation>Números complejos</translation>
    </message>
</context>
<context>
    <name>topic-composing</name>
    <message>
        <source>Composing</source>
        <translation>Composición</translation>
    </message>
</context>
<context>
    <name>topic-cubes</name>
    <message>
        <source>Sums and differences of cubes</source>
        <translation>Sumas y diferencias de cubos</translation>
    </message>
</context>
<context>
    <name>topic-difference-of-squares</name>
    <message>
        <source>Differences of squares</source>
        <translation>Diferencias de cuadrados</translation>
    </message>
</context>
<context>
    <name>topic-elimination</name>
    <message>
        <source>Systems by elimination</source>
        <translation>Sistemas por reducción</translation>
    </message>
</context>
<context>
    <name>topic-evaluating</name>
    <message>
        <source>Evaluating</source>
        <translation>Valor numérico</translation>
    </message>
</context>
<context>
    <name>topic-exponents</name>
    <message>
        <source>Laws of exponents</source>
        <translation>Leyes de los exponentes</translation>
    </message>
</context>
<context>
    <name>topic-gcd</name>
    <message>
        <source>Greatest common divisor</source>
        <translation>Máximo común divisor</translation>
    </message>
</context>
<context>
    <name>topic-grouping</name>
    <message>
        <source>Factoring by grouping</source>
        <translation>Factorización por agrupación</translation>
    </message>
</context>
<context>
    <name>topic-integrals</name>
    <message>
        <source>Antiderivatives</source>
        <translation>Primitivas</translation>
    </message>
</context>
<context>
    <name>topic-lcm</name>
    <message>
        <source>Least common multiple</source>
        <translation>Mínimo común múltiplo</translation>
    </message>
</context>
<context>
    <name>topic-like-terms</name>
    <message>
        <source>Collecting like terms</source>
        <translation>Términos semejantes</translation>
    </message>
</context>
<context>
    <name>topic-linear-equations</name>
    <message>
        <source>Linear equations</source>
        <translation>Ecuaciones lineales</translation>
    </message>
</context>
<context>
    <name>topic-linear-inequalities</name>
    <message>
        <source>Linear inequalities</source>
        <translation>Inecuaciones lineales</translation>
    </message>
</context>
<context>
    <name>topic-long-division</name>
    <message>
        <source>Long division</source>
        <translation>División larga</translation>
    </message>
</context>
<context>
    <name>topic-multiplying</name>
    <message>
        <source>Multiplying out</source>
        <translation>Multiplicación</translation>
    </message>
</context>
<context>
    <name>topic-multiplying-fractions</name>
    <message>
        <source>Multiplying and dividing fractions</source>
        <translation>Producto y cociente de fracciones</translation>
    </message>
</context>
<context>
    <name>topic-partial-fractions</name>
    <message>
        <source>Partial fractions</source>
        <translation>Fracciones parciales</translation>
    </message>
</context>
<context>
    <name>topic-perfect-squares</name>
    <message>
        <source>Perfect squares</source>
        <translation>Cuadrados perfectos</translation>
    </message>
</context>
<context>
    <name>topic-polynomial-equations</name>
    <message>
        <source>Equations of higher degree</source>
        <translation>Ecuaciones de grado superior</translation>
    </message>
</context>
<context>
    <name>topic-power-rule</name>
    <message>
        <source>The power rule</source>
        <translation>La regla de la potencia</translation>
    </message>
</context>
<context>
    <name>topic-product-rule</name>
    <message>
        <source>The product rule</source>
        <translation>La regla del producto</translation>
    </message>
</context>
<context>
    <name>topic-quadratic-formula</name>
    <message>
        <source>The quadratic formula</source>
        <translation>La fórmula cuadrática</translation>
    </message>
</context>
<context>
    <name>topic-quadratics-by-factoring</name>
    <message>
        <source>Solving by factoring</source>
        <translation>Resolver factorizando</translation>
    </message>
</context>
<context>
    <name>topic-quotient-rule</name>
    <message>
        <source>The quotient rule</source>
        <translation>La regla del cociente</translation>
    </message>
</context>
<context>
    <name>topic-radical-equations</name>
    <message>
        <source>Radical equations</source>
        <translation>Ecuaciones con radicales</translation>
    </message>
</context>
<context>
    <name>topic-radicals</name>
    <message>
        <source>Simplifying radicals</source>
        <translation>Simplificación de radicales</translation>
    </message>
</context>
<context>
    <name>topic-rational-equations</name>
    <message>
        <source>Rational equations</source>
        <translation>Ecuaciones racionales</translation>
    </message>
</context>
<context>
    <name>topic-rationalising</name>
    <message>
        <source>Rationalising denominators</source>
        <translation>Racionalización</translation>
    </message>
</context>
<context>
    <name>topic-sign-charts</name>
    <message>
        <source>Quadratic and rational inequalities</source>
        <translation>Inecuaciones cuadráticas y racionales</translation>
    </message>
</context>
<context>
    <name>topic-special-products</name>
    <message>
        <source>Special products</source>
        <translation>Productos notables</translation>
    </message>
</context>
<context>
    <name>topic-square-roots</name>
    <message>
        <source>Solving by square roots</source>
        <translation>Resolver con raíces cuadradas</translation>
    </message>
</context>
<context>
    <name>topic-substitution</name>
    <message>
        <source>Systems by substitution</source>
        <translation>Sistemas por sustitución</translation>
    </message>
</context>
<context>
    <name>topic-trinomials</name>
    <message>
        <source>Trinomials x² + bx + c</source>
        <translation>Trinomios x² + bx + c</translation>
    </message>
</context>
<context>
    <name>topic-vertex-form</name>
    <message>
        <source>Vertex form</source>
        <translation>Forma canónica</translation>
    </message>
</context>
<context>
    <name>trait-excluded-end</name>
    <message>
        <source>end, not included</source>
        <translation>extremo, no incluido</translation>
    </message>
</context>
<context>
    <name>trait-extreme</name>
    <message>
        <source>turning point</source>
        <translation>punto extremo</translation>
    </message>
</context>
<context>
    <name>trait-given</name>
    <message>
        <source>given point</source>
        <translation>punto dado</translation>
    </message>
</context>
<context>
    <name>trait-hole</name>
    <message>
        <source>hole</source>
        <translation>discontinuidad evitable</translation>
    </message>
</context>
<context>
    <name>trait-inflection</name>
    <message>
        <source>inflection</source>
        <translation>punto de inflexión</translation>
    </message>
</context>
<context>
    <name>trait-intercept</name>
    <message>
        <source>intercept</source>
        <translation>corte con el eje</translation>
    </message>
</context>
<context>
    <name>trait-maximum</name>
    <message>
        <source>local maximum</source>
        <translation>máximo relativo</translation>
    </message>
</context>
<context>
    <name>trait-meeting</name>
    <message>
        <source>meets Q</source>
        <translation>corta a Q</translation>
    </message>
</context>
<context>
    <name>trait-minimum</name>
    <message>
        <source>local minimum</source>
        <translation>mínimo relativo</translation>
    </message>
</context>
<context>
    <name>trait-root</name>
    <message>
        <source>root</source>
        <translation>raíz</translation>
    </message>
</context>
<context>
    <name>trait-singular</name>
    <message>
        <source>singular point</source>
        <translation>punto singular</translation>
    </message>
</context>
<context>
    <name>trait-solution</name>
    <message>
        <source>solution</source>
        <translation>solución</translation>
    </message>
</context>
<context>
    <name>tree-summary</name>
    <message>
        <source>The structure of P after tidying</source>
        <translation>La estructura de P tras ordenarlo</translation>
    </message>
</context>
<context>
    <name>tree-title</name>
    <message>
        <source>Tree</source>
        <translation>Árbol</translation>
    </message>
</context>
<context>
    <name>try-residues</name>
    <message>
        <source>Modulo %1 there are only %1 values. Try each in %2.</source>
        <translation>Módulo %1 solo hay %1 valores. Prueba cada uno en %2.</translation>
    </message>
</context>
<context>
    <name>try-root</name>
    <message>
        <source>Try them by synthetic division. For %1 the remainder is 0.</source>
        <translation>Pruébalos con la regla de Ruffini. Para %1 el resto es 0.</translation>
    </message>
</context>
<context>
    <name>turn-brackets</name>
    <message>
        <source>Write the brackets backwards, which removes the minus in front.</source>
        <translation>Escribe los paréntesis al revés, lo que quita el signo menos de delante.</translation>
    </message>
</context>
<context>
    <name>turn-denominator</name>
    <message>
        <source>Change the signs of a denominator, and with them the sign in front of its fraction.</source>
        <translation>Cambia los signos de un denominador y, con ellos, el signo que precede a su fracción.</translation>
    </message>
</context>
<context>
    <name>turn-fraction</name>
    <message>
        <source>A negative exponent turns a fraction upside down: %1.</source>
        <translation>Un exponente negativo invierte la fracción: %1.</translation>
    </message>
</context>
<context>
    <name>two-cases</name>
    <message>
        <source>Write the two cases.</source>
        <translation>Escribe los dos casos.</translation>
    </message>
</context>
<context>
    <name>two-clauses</name>
    <message>
        <source>“%1” is given as both %2 and %3.</source>
        <translation>«%1» se da a la vez como %2 y como %3.</translation>
    </message>
</context>
<context>
    <name>two-decimal-marks</name>
    <message>
        <source>“%3” in row %1, column %2 has another decimal mark than the numbers before it.</source>
        <translation>«%3», en la fila %1, columna %2, tiene un separador decimal distinto del de los números anteriores.</translation>
    </message>
</context>
<context>
    <name>two-heights</name>
    <message>
        <source>Two different points lie at %1, and no polynomial passes through both. A fit with a degree takes such points.</source>
        <translation>Hay dos puntos distintos en %1, y ningún polinomio pasa por los dos. Un ajuste con un grado sí admite puntos así.</translation>
    </message>
</context>
<context>
    <name>two-meanings-of-i</name>
    <message>
        <source>The imaginary unit is needed here. Is this %1 that unit, or a variable?</source>
        <translation>Aquí hace falta la unidad imaginaria. ¿Es esta %1 esa unidad, o una variable?</translation>
    </message>
</context>
<context>
    <name>two-minus-signs</name>
    <message>
        <source>Two minus signs make a plus.</source>
        <translation>Menos por menos es más.</translation>
    </message>
</context>
<context>
    <name>two-operands</name>
    <message>
        <source>%1 takes two operands, P and Q, but got %2.</source>
        <translation>%1 toma dos operandos, P y Q, pero recibió %2.</translation>
    </message>
</context>
<context>
    <name>two-values</name>
    <message>
        <source>%1 is given two values.</source>
        <translation>%1 recibe dos valores.</translation>
    </message>
</context>
<context>
    <name>unclear-cell</name>
    <message>
        <source>What does “%3” in row %1, column %2 mean?</source>
        <translation>¿Qué significa «%3» en la fila %1, columna %2?</translation>
    </message>
</context>
<context>
    <name>unclosed-bracket</name>
    <message>
        <source>This %1 is never closed.</source>
        <translation>Este %1 nunca se cierra.</translation>
    </message>
</context>
<context>
    <name>unclosed-quote</name>
    <message>
        <source>This quotation mark starts a name, but none ends it.</source>
        <translation>Estas comillas empiezan un nombre, pero ningunas lo cierran.</translation>
    </message>
</context>
<context>
    <name>undefined-for-sliders</name>
    <message>
        <source>With these values, something divides by zero.</source>
        <translation>Con estos valores, algo se divide entre cero.</translation>
    </message>
</context>
<context>
    <name>undefined-there</name>
    <message>
        <source>With this put in, P divides by zero, so it has no value.</source>
        <translation>Al sustituir, P divide entre cero, así que no tiene valor.</translation>
    </message>
</context>
<context>
    <name>under-one-root</name>
    <message>
        <source>Divide under one root.</source>
        <translation>Divide bajo una sola raíz.</translation>
    </message>
</context>
<context>
    <name>uneven-row</name>
    <message>
        <source>Row %1 has %2 cells, but the table starts with %3.</source>
        <translation>La fila %1 tiene %2 celdas, pero la tabla empieza con %3.</translation>
    </message>
</context>
<context>
    <name>unfit-definition-name</name>
    <message>
        <source>“%1” cannot be a name. Take a letter, or a word that is no operation.</source>
        <translation>«%1» no puede ser un nombre. Elige una letra, o una palabra que no sea una operación.</translation>
    </message>
</context>
<context>
    <name>unfit-identifier</name>
    <message>
        <source>%1 cannot have a variable named “%2”. Rename it.</source>
        <translation>%1 no admite una variable llamada «%2». Cámbiale el nombre.</translation>
    </message>
</context>
<context>
    <name>unfit-name</name>
    <message>
        <source>A name cannot hold a line break, a control character or a &quot;.</source>
        <translation>Un nombre no puede tener un salto de línea, un carácter de control ni &quot;.</translation>
    </message>
</context>
<context>
    <name>union</name>
    <message>
        <source>Keep the numbers that satisfy at least one of the parts.</source>
        <translation>Quédate con los números que cumplen al menos una de las partes.</translation>
    </message>
</context>
<context>
    <name>unit-in-cell</name>
    <message>
        <source>“%3” in row %1, column %2 has a unit. Should that be left out?</source>
        <translation>«%3», en la fila %1, columna %2, lleva una unidad. ¿Se omite?</translation>
    </message>
</context>
<context>
    <name>unknown-call</name>
    <message>
        <source>PolyCalc knows no operation or name “%1”.</source>
        <translation>PolyCalc no conoce ninguna operación ni nombre “%1”.</translation>
    </message>
</context>
<context>
    <name>unknown-character</name>
    <message>
        <source>PolyCalc does not know what %1 means here.</source>
        <translation>PolyCalc no sabe qué significa %1 aquí.</translation>
    </message>
</context>
<context>
    <name>unknown-command</name>
    <message>
        <source>PolyCalc does not know the LaTeX command %1.</source>
        <translation>PolyCalc no conoce la orden de LaTeX %1.</translation>
    </message>
</context>
<context>
    <name>unknown-drops-out</name>
    <message>
        <source>%1 has dropped out.</source>
        <translation>%1 ha desaparecido.</translation>
    </message>
</context>
<context>
    <name>unknown-field</name>
    <message>
        <source>The field “%1” is not known.</source>
        <translation>No se conoce el campo «%1».</translation>
    </message>
</context>
<context>
    <name>unknown-format</name>
    <message>
        <source>“%1” is no format. There are text, unicode, latex, python, explicit, html, mathml and spoken.</source>
        <translation>«%1» no es un formato. Existen text, unicode, latex, python, explicit, html, mathml y spoken.</translation>
    </message>
</context>
<context>
    <name>unknown-function</name>
    <message>
        <source>%1 is the derivative of %2, which is not defined. If d is a variable, put * after it.</source>
        <translation>%1 es la derivada de %2, que no está definida. Si d es una variable, pon * tras ella.</translation>
    </message>
</context>
<context>
    <name>unknown-letter</name>
    <message>
        <source>Nothing says what %1 stands for.</source>
        <translation>No se dice qué representa %1.</translation>
    </message>
</context>
<context>
    <name>unknown-method</name>
    <message>
        <source>The methods are %1. “%2” is none of them.</source>
        <translation>Los métodos son %1. «%2» no es ninguno de ellos.</translation>
    </message>
</context>
<context>
    <name>unknown-operation</name>
    <message>
        <source>There is no operation named “%1”.</source>
        <translation>No hay ninguna operación llamada «%1».</translation>
    </message>
</context>
<context>
    <name>unknown-order</name>
    <message>
        <source>“%1” is no order of terms. There are degree, alphabetical and ascending.</source>
        <translation>«%1» no es un orden de términos. Existen degree, alphabetical y ascending.</translation>
    </message>
</context>
<context>
    <name>unknowns-cancel</name>
    <message>
        <source>The unknown cancels.</source>
        <translation>La incógnita se cancela.</translation>
    </message>
</context>
<context>
    <name>unknowns-to-left</name>
    <message>
        <source>In %1, collect the unknowns on the left.</source>
        <translation>En %1, agrupa las incógnitas a la izquierda.</translation>
    </message>
</context>
<context>
    <name>unopened-bracket</name>
    <message>
        <source>This %1 closes a bracket that was never opened.</source>
        <translation>Este %1 cierra un paréntesis que nunca se abrió.</translation>
    </message>
</context>
<context>
    <name>unpaired-dollar</name>
    <message>
        <source>This $ starts LaTeX, but no $ ends it.</source>
        <translation>Este $ empieza LaTeX, pero ningún $ lo cierra.</translation>
    </message>
</context>
<context>
    <name>unreadable-file</name>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation>No se puede leer %1: %2.</translation>
    </message>
</context>
<context>
    <name>unused-option</name>
    <message>
        <source>This operation has no use for “%1”.</source>
        <translation>Esta operación no usa «%1».</translation>
    </message>
</context>
<context>
    <name>unverified</name>
    <message>
        <source>PolyCalc found no answer that passed its own check, so it gives none.</source>
        <translation>PolyCalc no halló ninguna respuesta que pasara su propia comprobación, así que no da ninguna.</translation>
    </message>
</context>
<context>
    <name>unverified-working</name>
    <message>
        <source>The working for this could not be verified, so it is not shown. The result was calculated without it.</source>
        <translation>No se pudo verificar el desarrollo, así que no se muestra. El resultado se calculó sin él.</translation>
    </message>
</context>
<context>
    <name>upper-bound</name>
    <message>
        <source>Put in the upper bound, %1.</source>
        <translation>Sustituye el límite superior, %1.</translation>
    </message>
</context>
<context>
    <name>upper-less-lower</name>
    <message>
        <source>Put in the upper bound, and subtract the value at the lower one.</source>
        <translation>Sustituye el límite superior y resta el valor en el inferior.</translation>
    </message>
</context>
<context>
    <name>value-there</name>
    <message>
        <source>The value there is %1, not 0.</source>
        <translation>El valor ahí es %1, no 0.</translation>
    </message>
</context>
<context>
    <name>values-differ</name>
    <message>
        <source>Simplified, this line is %1, but the line above is %2.</source>
        <translation>Simplificada, esta línea es %1, pero la anterior es %2.</translation>
    </message>
</context>
<context>
    <name>var-label</name>
    <message>
        <source>Variable</source>
        <translation>Variable</translation>
    </message>
</context>
<context>
    <name>variable-absolute</name>
    <message>
        <source>An absolute value is not a polynomial.</source>
        <translation>Un valor absoluto no es un polinomio.</translation>
    </message>
</context>
<context>
    <name>variable-exponent</name>
    <message>
        <source>A variable in an exponent is not a polynomial.</source>
        <translation>Una variable en un exponente no es un polinomio.</translation>
    </message>
</context>
<context>
    <name>variable-root</name>
    <message>
        <source>A root of a variable, or an exponent that is not whole, is not a polynomial.</source>
        <translation>La raíz de una variable, o un exponente no entero, no es un polinomio.</translation>
    </message>
</context>
<context>
    <name>which-columns</name>
    <message>
        <source>Where in this table are x and y? A first line such as “x = column 1, y = column 3” says so.</source>
        <translation>¿Dónde están x e y en esta tabla? Lo indica una primera línea como «x = column 1, y = column 3».</translation>
    </message>
</context>
<context>
    <name>whole-root-candidates</name>
    <message>
        <source>A rational root of %1 must be a factor of %2. So the candidates are %3.</source>
        <translation>Una raíz racional de %1 debe ser un divisor de %2. Así que los candidatos son %3.</translation>
    </message>
</context>
<context>
    <name>words</name>
    <message>
        <source>PolyCalc does not understand “%1” here.</source>
        <translation>PolyCalc no entiende “%1” aquí.</translation>
    </message>
</context>
<context>
    <name>words-not-followed</name>
    <message>
        <source>PolyCalc cannot follow the words of this line.</source>
        <translation>PolyCalc no entiende las palabras de esta línea.</translation>
    </message>
</context>
<context>
    <name>work-out-exponents</name>
    <message>
        <source>Work out the exponents.</source>
        <translation>Calcula los exponentes.</translation>
    </message>
</context>
<context>
    <name>work-out-numbers</name>
    <message>
        <source>Work out the numbers.</source>
        <translation>Calcula los números.</translation>
    </message>
</context>
<context>
    <name>work-out-powers</name>
    <message>
        <source>Work out the powers.</source>
        <translation>Calcula las potencias.</translation>
    </message>
</context>
<context>
    <name>work-out-radicand</name>
    <message>
        <source>Work out what is under the root.</source>
        <translation>Calcula el radicando.</translation>
    </message>
</context>
<context>
    <name>work-out-terms</name>
    <message>
        <source>Work out each term.</source>
        <translation>Calcula cada término.</translation>
    </message>
</context>
<context>
    <name>worker-died</name>
    <message>
        <source>The calculation was stopped from outside, or crashed. Your input is safe.</source>
        <translation>El cálculo se detuvo desde fuera, o falló. Tu entrada está a salvo.</translation>
    </message>
</context>
<context>
    <name>working</name>
    <message>
        <source>These lines are a working. Do you want its last line?</source>
        <translation>Estas líneas son un desarrollo. ¿Quieres su última línea?</translation>
    </message>
</context>
<context>
    <name>write-square</name>
    <message>
        <source>The first three terms are a perfect square.</source>
        <translation>Los tres primeros términos son un cuadrado perfecto.</translation>
    </message>
</context>
<context>
    <name>write-with-letter</name>
    <message>
        <source>Write it with %1.</source>
        <translation>Escríbelo con %1.</translation>
    </message>
</context>
<context>
    <name>zero-exponent</name>
    <message>
        <source>Any number but 0, raised to the power 0, is 1: %1.</source>
        <translation>Todo número distinto de 0, elevado a 0, es 1: %1.</translation>
    </message>
</context>
<context>
    <name>zero-modulo</name>
    <message>
        <source>This divides by a multiple of %1, which is 0 modulo %1.</source>
        <translation>Esto divide entre un múltiplo de %1, que es 0 módulo %1.</translation>
    </message>
</context>
<context>
    <name>zero-numerator</name>
    <message>
        <source>A fraction whose numerator is 0 is 0.</source>
        <translation>Una fracción cuyo numerador es 0 vale 0.</translation>
    </message>
</context>
<context>
    <name>zero-power</name>
    <message>
        <source>A power is 0 only if its base is 0.</source>
        <translation>Una potencia es 0 solo si su base es 0.</translation>
    </message>
</context>
<context>
    <name>zero-product</name>
    <message>
        <source>A product is 0 only if one of its factors is 0.</source>
        <translation>Un producto es 0 solo si uno de sus factores es 0.</translation>
    </message>
</context>
<context>
    <name>zero-to-zero</name>
    <message>
        <source>0⁰ is taken to be 1.</source>
        <translation>0⁰ se toma como 1.</translation>
    </message>
</context>
<context>
    <name>zeros-of-factor</name>
    <message>
        <source>Find where %1 is 0.</source>
        <translation>Halla dónde %1 es 0.</translation>
    </message>
</context>
<context>
    <name>zeroth-power</name>
    <message>
        <source>A power with the exponent 0 is 1.</source>
        <translation>Una potencia de exponente 0 vale 1.</translation>
    </message>
</context>
<context>
    <name>zeroth-root</name>
    <message>
        <source>The index of a root cannot be 0.</source>
        <translation>El índice de una raíz no puede ser 0.</translation>
    </message>
</context>
</TS>
