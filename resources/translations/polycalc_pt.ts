<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR">
<context>
    <name>VerdictList</name>
    <message>
        <source>not checked</source>
        <translation>não conferida</translation>
    </message>
    <message>
        <source>Right: %1</source>
        <translation>Correto: %1</translation>
    </message>
    <message>
        <source>Follows from the wrong line: %1</source>
        <translation>Decorre da linha errada: %1</translation>
    </message>
    <message>
        <source>Not checked: %1</source>
        <translation>Não conferida: %1</translation>
    </message>
    <message>
        <source>Wrong: %1</source>
        <translation>Errado: %1</translation>
    </message>
</context>
<context>
    <name>absent-unknown</name>
    <message>
        <source>There is no %1 here to solve for.</source>
        <translation>Aqui não há %1 para isolar.</translation>
    </message>
</context>
<context>
    <name>absent-variable</name>
    <message>
        <source>%1 does not occur in the input.</source>
        <translation>%1 não aparece na entrada.</translation>
    </message>
</context>
<context>
    <name>absolute-between</name>
    <message>
        <source>What is inside the bars lies between %1 and %2.</source>
        <translation>O que está entre as barras fica entre %1 e %2.</translation>
    </message>
</context>
<context>
    <name>absolute-by-sign</name>
    <message>
        <source>Take cases by the sign of what is inside the bars. Where that is negative, the bars become a minus.</source>
        <translation>Separe os casos pelo sinal do que está entre as barras. Onde ele é negativo, as barras viram um sinal de menos.</translation>
    </message>
</context>
<context>
    <name>absolute-cases</name>
    <message>
        <source>What is inside the bars equals the other side, or its opposite.</source>
        <translation>O que está entre as barras é igual ao outro membro, ou ao seu oposto.</translation>
    </message>
</context>
<context>
    <name>absolute-neither</name>
    <message>
        <source>What is inside the bars is neither %1 nor %2.</source>
        <translation>O que está entre as barras não é %1 nem %2.</translation>
    </message>
</context>
<context>
    <name>absolute-not-between</name>
    <message>
        <source>What is inside the bars is at most %1, or at least %2.</source>
        <translation>O que está entre as barras é no máximo %1, ou no mínimo %2.</translation>
    </message>
</context>
<context>
    <name>absolute-not-negative</name>
    <message>
        <source>An absolute value is never negative.</source>
        <translation>Um módulo nunca é negativo.</translation>
    </message>
</context>
<context>
    <name>absolute-of-numbers</name>
    <message>
        <source>Work out the absolute values of numbers.</source>
        <translation>Calcule os módulos dos números.</translation>
    </message>
</context>
<context>
    <name>absolute-outside</name>
    <message>
        <source>What is inside the bars lies below %1, or above %2.</source>
        <translation>O que está entre as barras é menor que %1, ou maior que %2.</translation>
    </message>
</context>
<context>
    <name>absolute-value</name>
    <message>
        <source>An absolute value (%1) is not a polynomial. Solve takes it.</source>
        <translation>Um módulo (%1) não é um polinômio. Resolver o aceita.</translation>
    </message>
</context>
<context>
    <name>absolute-zero</name>
    <message>
        <source>An absolute value is positive, unless what is inside is 0.</source>
        <translation>Um módulo é positivo, a menos que o que está dentro seja 0.</translation>
    </message>
</context>
<context>
    <name>add-coefficients</name>
    <message>
        <source>Add the coefficients of %1.</source>
        <translation>Some os coeficientes de %1.</translation>
    </message>
</context>
<context>
    <name>add-constants</name>
    <message>
        <source>Add the numbers.</source>
        <translation>Some os números.</translation>
    </message>
</context>
<context>
    <name>add-half-squared</name>
    <message>
        <source>Half of the coefficient of %1 is %2. Add its square, %3, and subtract it again.</source>
        <translation>Metade do coeficiente de %1 é %2. Some o seu quadrado, %3, e subtraia-o de novo.</translation>
    </message>
</context>
<context>
    <name>add-numbers</name>
    <message>
        <source>Add and subtract.</source>
        <translation>Some e subtraia.</translation>
    </message>
</context>
<context>
    <name>add-numerators</name>
    <message>
        <source>Write the numerators over the common denominator.</source>
        <translation>Escreva os numeradores sobre o denominador comum.</translation>
    </message>
</context>
<context>
    <name>add-radical-fractions</name>
    <message>
        <source>Write it over one denominator.</source>
        <translation>Escreva com um só denominador.</translation>
    </message>
</context>
<context>
    <name>add-rows</name>
    <message>
        <source>Add %1 and %2, so that %3 drops out.</source>
        <translation>Some %1 e %2, para que %3 desapareça.</translation>
    </message>
</context>
<context>
    <name>add-scaled-rows</name>
    <message>
        <source>Add the two equations, so that %1 drops out.</source>
        <translation>Some as duas equações, para que %1 desapareça.</translation>
    </message>
</context>
<context>
    <name>add-square</name>
    <message>
        <source>Add and subtract %1, to make a perfect square.</source>
        <translation>Some e subtraia %1 para formar um quadrado perfeito.</translation>
    </message>
</context>
<context>
    <name>add-summary</name>
    <message>
        <source>P plus Q</source>
        <translation>P mais Q</translation>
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
        <translation>Somar</translation>
    </message>
</context>
<context>
    <name>add-to-all</name>
    <message>
        <source>Add %1 to all three parts.</source>
        <translation>Some %1 às três partes.</translation>
    </message>
</context>
<context>
    <name>add-to-both</name>
    <message>
        <source>Add %1 to both sides.</source>
        <translation>Some %1 aos dois membros.</translation>
    </message>
</context>
<context>
    <name>add-to-get-zero</name>
    <message>
        <source>Add %1 to both sides, to get 0 on the right.</source>
        <translation>Some %1 aos dois membros, para ficar 0 à direita.</translation>
    </message>
</context>
<context>
    <name>adjacent-numbers</name>
    <message>
        <source>Two numbers stand side by side. Multiply them, or join them?</source>
        <translation>Há dois números lado a lado. Multiplicá-los ou juntá-los?</translation>
    </message>
</context>
<context>
    <name>advice-move-on</name>
    <message>
        <source>You have solved three in a row with no help and no slip.</source>
        <translation>Você resolveu três seguidos sem ajuda e sem deslizes.</translation>
    </message>
</context>
<context>
    <name>advice-setbacks</name>
    <message>
        <source>This is where you most often needed help or made a slip.</source>
        <translation>Foi aqui que você mais precisou de ajuda ou errou.</translation>
    </message>
</context>
<context>
    <name>advice-stay</name>
    <message>
        <source>Solve three in a row with no help and no slip.</source>
        <translation>Resolva três seguidos sem ajuda e sem deslizes.</translation>
    </message>
</context>
<context>
    <name>all-modulo</name>
    <message>
        <source>Every number is replaced by its remainder modulo %1.</source>
        <translation>Cada número é substituído pelo seu resto módulo %1.</translation>
    </message>
</context>
<context>
    <name>already-simple</name>
    <message>
        <source>There is nothing to simplify.</source>
        <translation>Não há nada a simplificar.</translation>
    </message>
</context>
<context>
    <name>already-square</name>
    <message>
        <source>There is no term in %1, so the square is complete already.</source>
        <translation>Não há termo em %1, então o quadrado já está completo.</translation>
    </message>
</context>
<context>
    <name>always-true</name>
    <message>
        <source>This is true, whatever %1 is.</source>
        <translation>Isto é verdadeiro, qualquer que seja %1.</translation>
    </message>
</context>
<context>
    <name>ansatz</name>
    <message>
        <source>Write a fraction for each factor, and for each power of a repeated factor. The numbers on top are still unknown.</source>
        <translation>Escreva uma fração para cada fator e para cada potência de um fator repetido. Os números de cima ainda são desconhecidos.</translation>
    </message>
</context>
<context>
    <name>answer-too-large</name>
    <message>
        <source>The last result is too large for ans. Use as P takes any size.</source>
        <translation>O último resultado é grande demais para ans. “Usar como P” aceita qualquer tamanho.</translation>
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
        <translation>P como soma de frações simples</translation>
    </message>
</context>
<context>
    <name>apart-title</name>
    <message>
        <source>Partial fractions</source>
        <translation>Frações parciais</translation>
    </message>
</context>
<context>
    <name>arrow</name>
    <message>
        <source>Does “%1” mean “greater than or equal to”?</source>
        <translation>“%1” significa “maior ou igual a”?</translation>
    </message>
</context>
<context>
    <name>as-cubes</name>
    <message>
        <source>Write both terms as cubes.</source>
        <translation>Escreva os dois termos como cubos.</translation>
    </message>
</context>
<context>
    <name>as-negative-power</name>
    <message>
        <source>Write it with a negative exponent.</source>
        <translation>Escreva com expoente negativo.</translation>
    </message>
</context>
<context>
    <name>as-one-fraction</name>
    <message>
        <source>Write it as one fraction, multiplied out.</source>
        <translation>Escreva como uma só fração, desenvolvida.</translation>
    </message>
</context>
<context>
    <name>as-powers</name>
    <message>
        <source>Write each term as a power of %1. Dividing by a power gives a negative exponent.</source>
        <translation>Escreva cada termo como potência de %1. Dividir por uma potência dá um expoente negativo.</translation>
    </message>
</context>
<context>
    <name>as-squares</name>
    <message>
        <source>Write both terms as squares.</source>
        <translation>Escreva os dois termos como quadrados.</translation>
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
        <translation>O texto já pede esta operação. Escolha Simplificar para realizá-la.</translation>
    </message>
</context>
<context>
    <name>asked-twice</name>
    <message>
        <source>The text asks for this operation too. It is done once.</source>
        <translation>O texto também pede esta operação. Ela é feita uma só vez.</translation>
    </message>
</context>
<context>
    <name>at-prompt</name>
    <message>
        <source>Type a value to put in.</source>
        <translation>Digite um valor para substituir.</translation>
    </message>
</context>
<context>
    <name>axes-in-columns</name>
    <message>
        <source>Column %1 is read as x, and column %2 as y.</source>
        <translation>A coluna %1 é lida como x, e a coluna %2 como y.</translation>
    </message>
</context>
<context>
    <name>axes-in-rows</name>
    <message>
        <source>Row %1 is read as x, and row %2 as y.</source>
        <translation>A linha %1 é lida como x, e a linha %2 como y.</translation>
    </message>
</context>
<context>
    <name>axes-named</name>
    <message>
        <source>“%1” is read as x, and “%2” as y.</source>
        <translation>“%1” é lido como x, e “%2” como y.</translation>
    </message>
</context>
<context>
    <name>bad-columns</name>
    <message>
        <source>“columns” takes two names or numbers, for x and y, as in 1,3.</source>
        <translation>“columns” leva dois nomes ou números, para x e y, como em 1,3.</translation>
    </message>
</context>
<context>
    <name>bad-definition</name>
    <message>
        <source>Write a name, = and its value, as in f = x^2 + 1.</source>
        <translation>Escreva um nome, = e o seu valor, como em f = x^2 + 1.</translation>
    </message>
</context>
<context>
    <name>bad-digits</name>
    <message>
        <source>The digits must be a whole number from 1 to 10000000, not “%1”.</source>
        <translation>Os algarismos devem ser um número inteiro de 1 a 10000000, não “%1”.</translation>
    </message>
</context>
<context>
    <name>bad-field</name>
    <message>
        <source>The field “%1” has the wrong type.</source>
        <translation>O campo “%1” tem o tipo errado.</translation>
    </message>
</context>
<context>
    <name>bad-imaginary</name>
    <message>
        <source>The imaginary unit can be i, j or I, not “%1”.</source>
        <translation>A unidade imaginária pode ser i, j ou I, não “%1”.</translation>
    </message>
</context>
<context>
    <name>bad-json</name>
    <message>
        <source>A request is one line of JSON: an object with “op” and “args”.</source>
        <translation>Um pedido é uma linha de JSON: um objeto com “op” e “args”.</translation>
    </message>
</context>
<context>
    <name>bad-option</name>
    <message>
        <source>“%1” cannot be “%2”. Its values are %3.</source>
        <translation>“%1” não pode ser “%2”. Seus valores são %3.</translation>
    </message>
</context>
<context>
    <name>bad-over</name>
    <message>
        <source>“over” takes rationals, reals, complex, or numbers such as √2, i. “%1” is none of these.</source>
        <translation>“over” aceita rationals, reals, complex ou números como √2, i. “%1” não é nada disso.</translation>
    </message>
</context>
<context>
    <name>bad-point</name>
    <message>
        <source>A point is two numbers, as in (1, 3).</source>
        <translation>Um ponto são dois números, como em (1, 3).</translation>
    </message>
</context>
<context>
    <name>bar-opens-or-closes</name>
    <message>
        <source>Does this %1 close an absolute value, or open another?</source>
        <translation>Esta %1 fecha um módulo, ou abre outro?</translation>
    </message>
</context>
<context>
    <name>beyond-plotting</name>
    <message>
        <source>The numbers are too large, or too close together, to plot.</source>
        <translation>Os números são grandes demais, ou próximos demais, para o gráfico.</translation>
    </message>
</context>
<context>
    <name>binomial-stays</name>
    <message>
        <source>%1 does not factor: it is not a difference of squares, nor a sum or a difference of cubes.</source>
        <translation>%1 não se fatora: não é uma diferença de quadrados, nem uma soma ou diferença de cubos.</translation>
    </message>
</context>
<context>
    <name>binomial-theorem</name>
    <message>
        <source>Use the binomial theorem. Row %1 of Pascal&apos;s triangle gives the coefficients %2.</source>
        <translation>Use o binômio de Newton. A linha %1 do triângulo de Pascal dá os coeficientes %2.</translation>
    </message>
</context>
<context>
    <name>both-derivatives</name>
    <message>
        <source>Work out each derivative.</source>
        <translation>Calcule cada derivada.</translation>
    </message>
</context>
<context>
    <name>bound-prompt</name>
    <message>
        <source>Type the other bound too, or leave both empty for the antiderivative.</source>
        <translation>Digite também o outro limite, ou deixe os dois vazios para a primitiva.</translation>
    </message>
</context>
<context>
    <name>bullet-or-minus</name>
    <message>
        <source>Does “%1” start with the bullet of a list, or with a minus?</source>
        <translation>“%1” começa com o marcador de uma lista ou com um sinal de menos?</translation>
    </message>
</context>
<context>
    <name>call-arguments</name>
    <message>
        <source>Write this call as %1(%2). Put ; between arguments that have decimal commas.</source>
        <translation>Escreva esta chamada como %1(%2). Ponha ; entre argumentos com vírgula decimal.</translation>
    </message>
</context>
<context>
    <name>call-without-value</name>
    <message>
        <source>%1 gives no single polynomial to calculate with. Use it alone, with Simplify.</source>
        <translation>%1 não dá um único polinômio para calcular. Use-o sozinho, com Simplificar.</translation>
    </message>
</context>
<context>
    <name>cancel</name>
    <message>
        <source>Cancel the common factor %1.</source>
        <translation>Cancele o fator comum %1.</translation>
    </message>
</context>
<context>
    <name>case-always</name>
    <message>
        <source>%1 holds for every number.</source>
        <translation>%1 vale para todo número.</translation>
    </message>
</context>
<context>
    <name>case-never</name>
    <message>
        <source>%1 has no solution.</source>
        <translation>%1 não tem solução.</translation>
    </message>
</context>
<context>
    <name>chain-or-system</name>
    <message>
        <source>Does a new statement start here, or is this one chain?</source>
        <translation>Começa aqui outra sentença, ou é uma só cadeia?</translation>
    </message>
</context>
<context>
    <name>chain-rule</name>
    <message>
        <source>Use the chain rule: the power rule for the bracket, times the derivative of what is inside.</source>
        <translation>Use a regra da cadeia: a regra da potência para os parênteses, vezes a derivada do que está dentro.</translation>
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
        <translation>Outras equações</translation>
    </message>
</context>
<context>
    <name>chapter-factoring</name>
    <message>
        <source>Factoring</source>
        <translation>Fatoração</translation>
    </message>
</context>
<context>
    <name>chapter-fractions</name>
    <message>
        <source>Rational expressions</source>
        <translation>Expressões racionais</translation>
    </message>
</context>
<context>
    <name>chapter-linear</name>
    <message>
        <source>Linear equations and systems</source>
        <translation>Equações lineares e sistemas</translation>
    </message>
</context>
<context>
    <name>chapter-numbers</name>
    <message>
        <source>Roots and complex numbers</source>
        <translation>Raízes e números complexos</translation>
    </message>
</context>
<context>
    <name>chapter-polynomials</name>
    <message>
        <source>Polynomials</source>
        <translation>Polinômios</translation>
    </message>
</context>
<context>
    <name>chapter-quadratics</name>
    <message>
        <source>Quadratics</source>
        <translation>Segundo grau</translation>
    </message>
</context>
<context>
    <name>chart-gap</name>
    <message>
        <source>At × the left side is not defined, so nothing there is a solution.</source>
        <translation>Em × o primeiro membro não está definido, logo aí não há solução.</translation>
    </message>
</context>
<context>
    <name>chart-pole</name>
    <message>
        <source>At × a denominator is 0, so that number is never a solution.</source>
        <translation>Em × um denominador é 0, logo esse número nunca é solução.</translation>
    </message>
</context>
<context>
    <name>check-by-multiplying</name>
    <message>
        <source>Check by multiplying out.</source>
        <translation>Verifique multiplicando.</translation>
    </message>
</context>
<context>
    <name>check-fails</name>
    <message>
        <source>Check %1: the left side is %2, but the right side is %3. Reject it.</source>
        <translation>Verifique %1: o primeiro membro é %2, mas o segundo é %3. Descarte-o.</translation>
    </message>
    <message>
        <source>This is false, so the value that was put in is no solution.</source>
        <translation>Isto é falso, então o valor substituído não é solução.</translation>
    </message>
</context>
<context>
    <name>check-holds</name>
    <message>
        <source>Check %1: both sides are %2, so it is a solution.</source>
        <translation>Verifique %1: os dois membros valem %2, então é uma solução.</translation>
    </message>
</context>
<context>
    <name>check-negative-radicand</name>
    <message>
        <source>Check %1: that puts a negative number under a root. Reject it.</source>
        <translation>Confira %1: fica um número negativo dentro de uma raiz. Descarte-a.</translation>
    </message>
</context>
<context>
    <name>check-no-value</name>
    <message>
        <source>Check %1: one side is then not a real number. Reject it.</source>
        <translation>Confira %1: um membro não é então um número real. Descarte-a.</translation>
    </message>
</context>
<context>
    <name>check-point</name>
    <message>
        <source>Check the point %1.</source>
        <translation>Verifique o ponto %1.</translation>
    </message>
</context>
<context>
    <name>check-ranges</name>
    <message>
        <source>Keep only the numbers that satisfy the original equation.</source>
        <translation>Fique só com os números que satisfazem a equação original.</translation>
    </message>
</context>
<context>
    <name>check-summary</name>
    <message>
        <source>The first wrong line of a working, less the line before it</source>
        <translation>A primeira linha errada de uma resolução, menos a anterior</translation>
    </message>
</context>
<context>
    <name>check-title</name>
    <message>
        <source>Check my work</source>
        <translation>Conferir meu cálculo</translation>
    </message>
</context>
<context>
    <name>chosen-order</name>
    <message>
        <source>Write the terms in the chosen order.</source>
        <translation>Escreva os termos na ordem escolhida.</translation>
    </message>
</context>
<context>
    <name>chosen-variable</name>
    <message>
        <source>The variable is %1; the other letters count as constants.</source>
        <translation>A variável é %1; as outras letras contam como constantes.</translation>
    </message>
</context>
<context>
    <name>circular-name</name>
    <message>
        <source>%1 would be defined in terms of itself.</source>
        <translation>%1 ficaria definido a partir de si mesmo.</translation>
    </message>
</context>
<context>
    <name>clear-and-move</name>
    <message>
        <source>Clear the denominators, and move every term to the left.</source>
        <translation>Elimine os denominadores e passe todos os termos para a esquerda.</translation>
    </message>
</context>
<context>
    <name>clear-denominators</name>
    <message>
        <source>Multiply both sides by the denominator.</source>
        <translation>Multiplique os dois membros pelo denominador.</translation>
    </message>
    <message>
        <source>Multiply every term by the least common denominator, %1.</source>
        <translation>Multiplique cada termo pelo mínimo denominador comum, %1.</translation>
    </message>
</context>
<context>
    <name>closing-answer</name>
    <message>
        <source>Write down the answer.</source>
        <translation>Escreva a resposta.</translation>
    </message>
</context>
<context>
    <name>closing-cases</name>
    <message>
        <source>Finish any other case likewise, and write down all the solutions.</source>
        <translation>Termine da mesma forma os outros casos e escreva todas as soluções.</translation>
    </message>
</context>
<context>
    <name>closing-check</name>
    <message>
        <source>Find all the candidates, and keep those that work in the problem itself.</source>
        <translation>Encontre todos os candidatos e fique com os que satisfazem o problema original.</translation>
    </message>
</context>
<context>
    <name>closing-solutions</name>
    <message>
        <source>Write down all the solutions.</source>
        <translation>Escreva todas as soluções.</translation>
    </message>
</context>
<context>
    <name>coefficient-list</name>
    <message>
        <source>The list is read as coefficients in x, highest power first.</source>
        <translation>A lista é lida como coeficientes em x, do maior grau para o menor.</translation>
    </message>
</context>
<context>
    <name>coefficients-differ</name>
    <message>
        <source>With 0 on one side, and with their signs, the coefficients are %1.</source>
        <translation>Com 0 de um lado, e com os seus sinais, os coeficientes são %1.</translation>
    </message>
</context>
<context>
    <name>coefficients-summary</name>
    <message>
        <source>The coefficients of P, highest power first</source>
        <translation>Os coeficientes de P, do maior grau para o menor</translation>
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
        <translation>Junte todos os termos no primeiro membro, para ficar 0 à direita.</translation>
    </message>
</context>
<context>
    <name>collect-on-right</name>
    <message>
        <source>Collect all terms on the right side, and swap the sides.</source>
        <translation>Junte todos os termos no segundo membro e troque os membros.</translation>
    </message>
</context>
<context>
    <name>collect-powers</name>
    <message>
        <source>Group the terms by their power of %1, and take that power out of each group.</source>
        <translation>Agrupe os termos pela potência de %1 e ponha essa potência em evidência em cada grupo.</translation>
    </message>
</context>
<context>
    <name>collect-summary</name>
    <message>
        <source>P grouped by powers of the variable</source>
        <translation>P agrupado por potências da variável</translation>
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
        <translation>Some as partes reais, e some as partes imaginárias.</translation>
    </message>
</context>
<context>
    <name>combine-constants</name>
    <message>
        <source>Combine the constants.</source>
        <translation>Reduza as constantes.</translation>
    </message>
</context>
<context>
    <name>combine-inside</name>
    <message>
        <source>Combine the like terms inside the brackets.</source>
        <translation>Reduza os termos semelhantes dentro dos parênteses.</translation>
    </message>
</context>
<context>
    <name>combine-like-terms</name>
    <message>
        <source>Combine the like terms.</source>
        <translation>Reduza os termos semelhantes.</translation>
    </message>
</context>
<context>
    <name>comma-in-cell</name>
    <message>
        <source>Does the comma in “%3”, in row %1, column %2, mark thousands, or decimals?</source>
        <translation>A vírgula de “%3”, na linha %1, coluna %2, separa milhares ou decimais?</translation>
    </message>
</context>
<context>
    <name>comma-in-number</name>
    <message>
        <source>Does the comma in %1 mark thousands, or decimals?</source>
        <translation>A vírgula em %1 separa milhares ou decimais?</translation>
    </message>
</context>
<context>
    <name>common-bracket</name>
    <message>
        <source>Take out the common factor %1.</source>
        <translation>Ponha o fator comum %1 em evidência.</translation>
    </message>
</context>
<context>
    <name>common-denominator</name>
    <message>
        <source>The least common denominator is %1. Multiply the top and the bottom of each fraction by what its denominator lacks.</source>
        <translation>O mínimo denominador comum é %1. Multiplique o numerador e o denominador de cada fração pelo que falta ao seu denominador.</translation>
    </message>
</context>
<context>
    <name>common-denominator-of-numbers</name>
    <message>
        <source>Write the fractions over their least common denominator, %1.</source>
        <translation>Escreva as frações com o mínimo denominador comum, %1.</translation>
    </message>
</context>
<context>
    <name>common-factor</name>
    <message>
        <source>Take out the common factor %1.</source>
        <translation>Ponha o fator comum %1 em evidência.</translation>
    </message>
</context>
<context>
    <name>compare-coefficients</name>
    <message>
        <source>Each power of %1 has the same coefficient on both sides. That gives a system of equations.</source>
        <translation>Cada potência de %1 tem o mesmo coeficiente nos dois membros. Isso dá um sistema de equações.</translation>
    </message>
</context>
<context>
    <name>complete-both-sides</name>
    <message>
        <source>Half of the coefficient of %1 is %2. Add its square, %3, to both sides.</source>
        <translation>A metade do coeficiente de %1 é %2. Some o seu quadrado, %3, aos dois membros.</translation>
    </message>
</context>
<context>
    <name>complete-square-summary</name>
    <message>
        <source>A quadratic P as a square and a constant</source>
        <translation>Um P do segundo grau como um quadrado e uma constante</translation>
    </message>
</context>
<context>
    <name>complete-square-title</name>
    <message>
        <source>Complete the square</source>
        <translation>Completar o quadrado</translation>
    </message>
</context>
<context>
    <name>complex-gained</name>
    <message>
        <source>Right for real numbers. It brings in the complex %1.</source>
        <translation>Certo nos números reais. Introduz nos complexos %1.</translation>
    </message>
</context>
<context>
    <name>complex-lost</name>
    <message>
        <source>Right for real numbers. It leaves out the complex %1.</source>
        <translation>Certo nos números reais. Omite nos complexos %1.</translation>
    </message>
</context>
<context>
    <name>complex-subscript</name>
    <message>
        <source>A subscript can hold only letters and digits.</source>
        <translation>Um índice só pode ter letras e algarismos.</translation>
    </message>
</context>
<context>
    <name>compose-summary</name>
    <message>
        <source>P with Q in place of the variable</source>
        <translation>P com Q no lugar da variável</translation>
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
        <translation>Compor</translation>
    </message>
</context>
<context>
    <name>computer-factors</name>
    <message>
        <source>No school method fits %1. PolyCalc found its factors with a computer algorithm; multiplying them out shows that they are right.</source>
        <translation>Nenhum método escolar serve para %1. O PolyCalc achou os fatores com um algoritmo; multiplicá-los mostra que estão certos.</translation>
    </message>
</context>
<context>
    <name>conjugate-denominator</name>
    <message>
        <source>In the denominator, use %1.</source>
        <translation>No denominador, use %1.</translation>
    </message>
</context>
<context>
    <name>conjugate-product</name>
    <message>
        <source>These are conjugates. Use %1.</source>
        <translation>São conjugados. Use %1.</translation>
    </message>
</context>
<context>
    <name>constant-discriminant</name>
    <message>
        <source>A polynomial with no %1 in it has no discriminant.</source>
        <translation>Um polinômio sem %1 não tem discriminante.</translation>
    </message>
</context>
<context>
    <name>constant-factor-rule</name>
    <message>
        <source>Constant factors stay in front.</source>
        <translation>Os fatores constantes ficam na frente.</translation>
    </message>
</context>
<context>
    <name>constant-missing</name>
    <message>
        <source>Add + C: any constant may be added to an antiderivative.</source>
        <translation>Acrescente + C: a uma primitiva pode-se somar qualquer constante.</translation>
    </message>
</context>
<context>
    <name>constant-rule</name>
    <message>
        <source>The derivative of a constant is 0.</source>
        <translation>A derivada de uma constante é 0.</translation>
    </message>
</context>
<context>
    <name>cover-up</name>
    <message>
        <source>Put in %1, which makes the other terms 0. That leaves %2.</source>
        <translation>Ponha %1, o que anula os outros termos. Sobra %2.</translation>
    </message>
</context>
<context>
    <name>covers-line</name>
    <message>
        <source>Every number satisfies at least one of the parts.</source>
        <translation>Todo número satisfaz pelo menos uma das partes.</translation>
    </message>
</context>
<context>
    <name>cube-of-difference</name>
    <message>
        <source>Use the cube of a difference: %1.</source>
        <translation>Use o cubo da diferença: %1.</translation>
    </message>
</context>
<context>
    <name>cube-of-sum</name>
    <message>
        <source>Use the cube of a sum: %1.</source>
        <translation>Use o cubo da soma: %1.</translation>
    </message>
</context>
<context>
    <name>cube-trinomial-stays</name>
    <message>
        <source>%1 does not factor any further.</source>
        <translation>%1 não se fatora mais.</translation>
    </message>
</context>
<context>
    <name>cyrillic-letter</name>
    <message>
        <source>This %1 is a Cyrillic letter that only looks Latin.</source>
        <translation>Este %1 é uma letra cirílica que só parece latina.</translation>
    </message>
</context>
<context>
    <name>damaged</name>
    <message>
        <source>It is damaged, or was not written by PolyCalc.</source>
        <translation>Está danificado ou não foi escrito pelo PolyCalc.</translation>
    </message>
</context>
<context>
    <name>damaged-character</name>
    <message>
        <source>A character was damaged here on its way. Type it again.</source>
        <translation>Aqui um caractere foi danificado no caminho. Digite-o de novo.</translation>
    </message>
</context>
<context>
    <name>date-in-cell</name>
    <message>
        <source>“%3” in row %1, column %2 looks like a date or a time. Write it as one number, such as days from the start.</source>
        <translation>“%3”, na linha %1, coluna %2, parece uma data ou uma hora. Escreva como um só número, por exemplo dias desde o início.</translation>
    </message>
</context>
<context>
    <name>dead-key</name>
    <message>
        <source>%1 is read as one exponent.</source>
        <translation>%1 é lido como um só expoente.</translation>
    </message>
</context>
<context>
    <name>debit-in-cell</name>
    <message>
        <source>Is “%3” in row %1, column %2 a negative number?</source>
        <translation>“%3”, na linha %1, coluna %2, é um número negativo?</translation>
    </message>
</context>
<context>
    <name>decimals</name>
    <message>
        <source>Write the decimals as fractions.</source>
        <translation>Escreva os decimais como frações.</translation>
    </message>
</context>
<context>
    <name>decimals-with-letters</name>
    <message>
        <source>The denominator splits only in decimals, and then the fraction cannot have other letters.</source>
        <translation>O denominador só se decompõe com decimais, e então a fração não pode ter outras letras.</translation>
    </message>
</context>
<context>
    <name>degree-label</name>
    <message>
        <source>Degree</source>
        <translation>Grau</translation>
    </message>
</context>
<context>
    <name>degree-of-letter</name>
    <message>
        <source>The degree is the highest exponent of %1. Here the term %2 has it.</source>
        <translation>O grau é o maior expoente de %1. Aqui ele está no termo %2.</translation>
    </message>
</context>
<context>
    <name>degree-of-number</name>
    <message>
        <source>A number has no variable, so its degree is 0.</source>
        <translation>Um número não tem variável, logo o seu grau é 0.</translation>
    </message>
</context>
<context>
    <name>degree-of-terms</name>
    <message>
        <source>In each term, add the exponents of the letters. The degree is the largest of these sums, which %1 has.</source>
        <translation>Em cada termo, some os expoentes das letras. O grau é a maior dessas somas, que é a de %1.</translation>
    </message>
</context>
<context>
    <name>degree-of-zero</name>
    <message>
        <source>The degree of 0 is given as 0. Books differ: some say −1 or −∞, or leave it undefined.</source>
        <translation>O grau de 0 é dado como 0. Os livros divergem: uns dizem −1 ou −∞, outros não o definem.</translation>
    </message>
</context>
<context>
    <name>degree-summary</name>
    <message>
        <source>The total degree of P, or its degree in one variable</source>
        <translation>O grau total de P, ou o seu grau em uma variável</translation>
    </message>
</context>
<context>
    <name>degree-title</name>
    <message>
        <source>Degree</source>
        <translation>Grau</translation>
    </message>
</context>
<context>
    <name>degree-too-low</name>
    <message>
        <source>What is left has a lower degree than the divisor, so the quotient is %1 and the remainder is %2.</source>
        <translation>O que sobra tem grau menor que o divisor, então o quociente é %1 e o resto é %2.</translation>
    </message>
</context>
<context>
    <name>denominator-as-power</name>
    <message>
        <source>Simplify it, with the denominator as a power.</source>
        <translation>Simplifique, com o denominador como potência.</translation>
    </message>
</context>
<context>
    <name>denominator-stays</name>
    <message>
        <source>The denominator does not factor, so the fraction does not split any further.</source>
        <translation>O denominador não se fatora, então a fração não se decompõe mais.</translation>
    </message>
</context>
<context>
    <name>derivative-differs</name>
    <message>
        <source>The derivative of this line is %1, not %2.</source>
        <translation>A derivada desta linha é %1, não %2.</translation>
    </message>
</context>
<context>
    <name>derive-each-term</name>
    <message>
        <source>Differentiate term by term.</source>
        <translation>Derive termo a termo.</translation>
    </message>
</context>
<context>
    <name>derive-summary</name>
    <message>
        <source>The derivative of P</source>
        <translation>A derivada de P</translation>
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
        <translation>Use a diferença de dois cubos: %1.</translation>
    </message>
</context>
<context>
    <name>difference-of-squares</name>
    <message>
        <source>Use the difference of two squares: %1.</source>
        <translation>Use a diferença de dois quadrados: %1.</translation>
    </message>
</context>
<context>
    <name>differential-or-product</name>
    <message>
        <source>Is %1 the end of an integral, or a product?</source>
        <translation>%1 é o fim de uma integral ou um produto?</translation>
    </message>
</context>
<context>
    <name>differentiate-part</name>
    <message>
        <source>Differentiate %1.</source>
        <translation>Derive %1.</translation>
    </message>
</context>
<context>
    <name>digits-label</name>
    <message>
        <source>Digits</source>
        <translation>Algarismos</translation>
    </message>
</context>
<context>
    <name>discriminant-by-computer</name>
    <message>
        <source>PolyCalc finds this from the resultant of P and its derivative, by a computer algorithm. It is 0 exactly if P has a multiple root.</source>
        <translation>O PolyCalc o obtém da resultante de P e da sua derivada, com um algoritmo. É 0 exatamente quando P tem uma raiz múltipla.</translation>
    </message>
</context>
<context>
    <name>discriminant-step</name>
    <message>
        <source>Here %1. Work out the discriminant, %2.</source>
        <translation>Aqui %1. Calcule o discriminante, %2.</translation>
    </message>
</context>
<context>
    <name>discriminant-summary</name>
    <message>
        <source>The discriminant of P</source>
        <translation>O discriminante de P</translation>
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
        <translation>Multiplique cada termo entre parênteses por %1.</translation>
    </message>
</context>
<context>
    <name>distribute-first</name>
    <message>
        <source>Multiply each term of the first bracket by the second bracket.</source>
        <translation>Multiplique cada termo do primeiro fator pelo segundo.</translation>
    </message>
</context>
<context>
    <name>distribute-second</name>
    <message>
        <source>Multiply each term of the second bracket by the first bracket.</source>
        <translation>Multiplique cada termo do segundo fator pelo primeiro.</translation>
    </message>
</context>
<context>
    <name>divide-all</name>
    <message>
        <source>Divide all three parts by %1.</source>
        <translation>Divida as três partes por %1.</translation>
    </message>
</context>
<context>
    <name>divide-all-turning</name>
    <message>
        <source>Divide all three parts by %1. That is negative, so reverse both inequality signs.</source>
        <translation>Divida as três partes por %1. É negativo, logo inverta as duas desigualdades.</translation>
    </message>
</context>
<context>
    <name>divide-both</name>
    <message>
        <source>Divide both sides by %1.</source>
        <translation>Divida os dois membros por %1.</translation>
    </message>
</context>
<context>
    <name>divide-by-root</name>
    <message>
        <source>Trying them finds %1. So %2 is a factor: divide by it.</source>
        <translation>Ao testá-los, encontra-se %1. Logo, %2 é um fator: divida por ele.</translation>
    </message>
</context>
<context>
    <name>divide-first</name>
    <message>
        <source>The degree on top is at least the degree below, so divide first.</source>
        <translation>O grau do numerador é pelo menos o do denominador, logo divida primeiro.</translation>
    </message>
</context>
<context>
    <name>divide-numbers</name>
    <message>
        <source>Divide, and reduce the fractions.</source>
        <translation>Divida e simplifique as frações.</translation>
    </message>
</context>
<context>
    <name>divide-summary</name>
    <message>
        <source>The quotient and the remainder of P divided by Q</source>
        <translation>O quociente e o resto de P dividido por Q</translation>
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
        <translation>Divida cada termo por %1.</translation>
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
        <translation>Divida o numerador e o denominador por %1.</translation>
    </message>
</context>
<context>
    <name>divide-turning</name>
    <message>
        <source>Divide both sides by %1. That is negative, so reverse the inequality sign.</source>
        <translation>Divida os dois membros por %1. É negativo, logo inverta a desigualdade.</translation>
    </message>
</context>
<context>
    <name>division-by-order</name>
    <message>
        <source>The division takes the terms of highest total degree first. Choose a variable to divide by its powers instead.</source>
        <translation>A divisão toma primeiro os termos de maior grau total. Escolha uma variável para dividir segundo as suas potências.</translation>
    </message>
</context>
<context>
    <name>division-by-variable</name>
    <message>
        <source>The division takes the highest powers of %1 first.</source>
        <translation>A divisão toma primeiro as maiores potências de %1.</translation>
    </message>
</context>
<context>
    <name>division-by-zero</name>
    <message>
        <source>This divides by zero, which has no value.</source>
        <translation>Isto divide por zero, o que não tem valor.</translation>
    </message>
</context>
<context>
    <name>division-done</name>
    <message>
        <source>%3 does not divide any term that is left, so the quotient is %1 and the remainder is %2.</source>
        <translation>%3 não divide nenhum dos termos que sobram, logo o quociente é %1 e o resto é %2.</translation>
    </message>
</context>
<context>
    <name>division-reach</name>
    <message>
        <source>In %1, is everything after the slash below the line, or only its first part?</source>
        <translation>Em %1, fica no denominador tudo o que vem depois da barra, ou só a primeira parte?</translation>
    </message>
</context>
<context>
    <name>division-round</name>
    <message>
        <source>Divide the leading terms: %1. Multiply the divisor by that, and subtract.</source>
        <translation>Divida os termos de maior grau: %1. Multiplique o divisor por isso e subtraia.</translation>
    </message>
</context>
<context>
    <name>does-not-follow</name>
    <message>
        <source>This does not follow from the line above.</source>
        <translation>Isto não decorre da linha anterior.</translation>
    </message>
    <message>
        <source>This does not follow from what stands above.</source>
        <translation>Isto não decorre do que está acima.</translation>
    </message>
</context>
<context>
    <name>dot-is-decimal</name>
    <message>
        <source>The dot in %1 is read as a decimal point, not as a mark for thousands.</source>
        <translation>O ponto em %1 é lido como separador decimal, não de milhares.</translation>
    </message>
</context>
<context>
    <name>doubled</name>
    <message>
        <source>The text holds the formula more than once. Its LaTeX is read.</source>
        <translation>O texto contém a fórmula mais de uma vez. É lido o seu LaTeX.</translation>
    </message>
</context>
<context>
    <name>doubled-text</name>
    <message>
        <source>“%1” seems to hold one formula twice. Keep only its LaTeX, or multiply?</source>
        <translation>“%1” parece conter duas vezes a mesma fórmula. Manter só o LaTeX ou multiplicar?</translation>
    </message>
</context>
<context>
    <name>e-notation</name>
    <message>
        <source>%1 is read as a number times a power of ten.</source>
        <translation>%1 é lido como um número vezes uma potência de dez.</translation>
    </message>
</context>
<context>
    <name>each-by-each</name>
    <message>
        <source>Multiply each term of the first bracket by each term of the second.</source>
        <translation>Multiplique cada termo do primeiro parêntese por cada termo do segundo.</translation>
    </message>
</context>
<context>
    <name>each-integral</name>
    <message>
        <source>Work out each integral.</source>
        <translation>Calcule cada integral.</translation>
    </message>
</context>
<context>
    <name>eliminate-by-resultant</name>
    <message>
        <source>No school method removes %1 here. The resultant of the two equations does.</source>
        <translation>Nenhum método escolar elimina %1 aqui. A resultante das duas equações elimina.</translation>
    </message>
</context>
<context>
    <name>empty</name>
    <message>
        <source>There is nothing to read. Type a polynomial, such as x^2 - 1.</source>
        <translation>Não há nada para ler. Digite um polinômio, como x^2 - 1.</translation>
    </message>
</context>
<context>
    <name>empty-brackets</name>
    <message>
        <source>There is nothing between these brackets.</source>
        <translation>Não há nada entre estes parênteses.</translation>
    </message>
</context>
<context>
    <name>empty-cell</name>
    <message>
        <source>Row %1 has nothing in column %2.</source>
        <translation>A linha %1 não tem nada na coluna %2.</translation>
    </message>
</context>
<context>
    <name>empty-coefficient</name>
    <message>
        <source>Is the empty cell here a coefficient 0, or nothing?</source>
        <translation>Esta célula vazia é um coeficiente 0, ou não é nada?</translation>
    </message>
</context>
<context>
    <name>empty-file</name>
    <message>
        <source>There is nothing to calculate in that file.</source>
        <translation>Não há nada para calcular nesse arquivo.</translation>
    </message>
</context>
<context>
    <name>empty-name</name>
    <message>
        <source>Quotation marks make a name, and a name needs a letter.</source>
        <translation>As aspas formam um nome, e um nome precisa de uma letra.</translation>
    </message>
</context>
<context>
    <name>empty-subscript</name>
    <message>
        <source>A subscript needs a number or a letter, as in x_1.</source>
        <translation>Um índice precisa de um número ou uma letra, como em x_1.</translation>
    </message>
</context>
<context>
    <name>ends-always</name>
    <message>
        <source>The last line is always true, so every value is a solution.</source>
        <translation>A última linha é sempre verdadeira, então todo valor é solução.</translation>
    </message>
</context>
<context>
    <name>ends-candidates</name>
    <message>
        <source>Not finished: put each value into the exercise, and reject those that fail.</source>
        <translation>Falta um passo: substitua cada valor no exercício e descarte os que não servem.</translation>
    </message>
</context>
<context>
    <name>ends-complex-missing</name>
    <message>
        <source>Right for real numbers. Now find the complex solutions.</source>
        <translation>Certo nos números reais. Agora encontre as soluções complexas.</translation>
    </message>
</context>
<context>
    <name>ends-divided</name>
    <message>
        <source>The division is done.</source>
        <translation>A divisão está feita.</translation>
    </message>
</context>
<context>
    <name>ends-factored</name>
    <message>
        <source>The last line is fully factored.</source>
        <translation>A última linha está totalmente fatorada.</translation>
    </message>
</context>
<context>
    <name>ends-final</name>
    <message>
        <source>The last line is fully simplified, and does not factor any further.</source>
        <translation>A última linha está totalmente simplificada e não se fatora mais.</translation>
    </message>
</context>
<context>
    <name>ends-finished</name>
    <message>
        <source>That is the answer.</source>
        <translation>Essa é a resposta.</translation>
    </message>
</context>
<context>
    <name>ends-half-divided</name>
    <message>
        <source>Right so far. Give both the quotient and the remainder.</source>
        <translation>Certo até aqui. Dê o quociente e o resto.</translation>
    </message>
</context>
<context>
    <name>ends-inequality-solved</name>
    <message>
        <source>The inequality is solved.</source>
        <translation>A inequação está resolvida.</translation>
    </message>
</context>
<context>
    <name>ends-inequality-unsolved</name>
    <message>
        <source>The inequality is not solved yet.</source>
        <translation>A inequação ainda não está resolvida.</translation>
    </message>
</context>
<context>
    <name>ends-integrated</name>
    <message>
        <source>The integral is found.</source>
        <translation>A integral está calculada.</translation>
    </message>
</context>
<context>
    <name>ends-mend</name>
    <message>
        <source>Line %1 is wrong. Correct it before you go on.</source>
        <translation>A linha %1 está errada. Corrija-a antes de continuar.</translation>
    </message>
</context>
<context>
    <name>ends-mend-crossed</name>
    <message>
        <source>Correct or delete the line with the cross, and go on.</source>
        <translation>Corrija ou apague a linha com o xis e continue.</translation>
    </message>
</context>
<context>
    <name>ends-more-solutions</name>
    <message>
        <source>Right so far, but there is another solution.</source>
        <translation>Certo até aqui, mas há outra solução.</translation>
    </message>
</context>
<context>
    <name>ends-negative-exponent</name>
    <message>
        <source>The value is right. Now write it with positive exponents.</source>
        <translation>O valor está certo. Agora escreva-o com expoentes positivos.</translation>
    </message>
</context>
<context>
    <name>ends-never</name>
    <message>
        <source>The last line is never true, so there is no solution.</source>
        <translation>A última linha nunca é verdadeira, então não há solução.</translation>
    </message>
</context>
<context>
    <name>ends-no-answer</name>
    <message>
        <source>No line gives an answer to the problem yet.</source>
        <translation>Nenhuma linha responde ainda ao problema.</translation>
    </message>
</context>
<context>
    <name>ends-no-square</name>
    <message>
        <source>The value is right, but it is not yet one square and a number.</source>
        <translation>O valor está certo, mas ainda não é um quadrado e um número.</translation>
    </message>
</context>
<context>
    <name>ends-not-apart</name>
    <message>
        <source>The value is right, but it is not a sum of partial fractions yet.</source>
        <translation>O valor está certo, mas ainda não é uma soma de frações parciais.</translation>
    </message>
</context>
<context>
    <name>ends-not-divided</name>
    <message>
        <source>The value is right, but the division is not finished yet.</source>
        <translation>O valor está certo, mas a divisão ainda não terminou.</translation>
    </message>
</context>
<context>
    <name>ends-not-exact</name>
    <message>
        <source>Give the solutions exactly, not rounded.</source>
        <translation>Dê as soluções exatas, sem arredondar.</translation>
    </message>
</context>
<context>
    <name>ends-not-factored</name>
    <message>
        <source>The value is right, but it is not fully factored yet.</source>
        <translation>O valor está certo, mas ainda não está totalmente fatorado.</translation>
    </message>
</context>
<context>
    <name>ends-not-simplified</name>
    <message>
        <source>The value is right, but it is not fully simplified yet.</source>
        <translation>O valor está certo, mas ainda não está totalmente simplificado.</translation>
    </message>
</context>
<context>
    <name>ends-not-worked-out</name>
    <message>
        <source>The last line is not worked out yet.</source>
        <translation>A última linha ainda não está calculada.</translation>
    </message>
</context>
<context>
    <name>ends-right-but-crossed</name>
    <message>
        <source>The answer is right. To finish, correct or delete the line with the cross.</source>
        <translation>A resposta está certa. Para terminar, corrija ou apague a linha com o xis.</translation>
    </message>
</context>
<context>
    <name>ends-right-despite</name>
    <message>
        <source>The answer is right, but line %1 is wrong.</source>
        <translation>A resposta está certa, mas a linha %1 está errada.</translation>
    </message>
</context>
<context>
    <name>ends-simplest</name>
    <message>
        <source>The last line is fully simplified.</source>
        <translation>A última linha está totalmente simplificada.</translation>
    </message>
</context>
<context>
    <name>ends-simplified</name>
    <message>
        <source>The last line is fully simplified. It could also be factored.</source>
        <translation>A última linha está totalmente simplificada. Também poderia ser fatorada.</translation>
    </message>
</context>
<context>
    <name>ends-solved</name>
    <message>
        <source>The equation is solved.</source>
        <translation>A equação está resolvida.</translation>
    </message>
</context>
<context>
    <name>ends-system-solved</name>
    <message>
        <source>The system is solved.</source>
        <translation>O sistema está resolvido.</translation>
    </message>
</context>
<context>
    <name>ends-system-unsolved</name>
    <message>
        <source>The system is not solved yet.</source>
        <translation>O sistema ainda não está resolvido.</translation>
    </message>
</context>
<context>
    <name>ends-unchecked</name>
    <message>
        <source>The last line is not checked.</source>
        <translation>A última linha não foi conferida.</translation>
    </message>
</context>
<context>
    <name>ends-unfinished</name>
    <message>
        <source>The last line is not yet fully simplified, and not fully factored.</source>
        <translation>A última linha ainda não está totalmente simplificada nem fatorada.</translation>
    </message>
</context>
<context>
    <name>ends-unknown</name>
    <message>
        <source>PolyCalc cannot tell whether the last line is in its simplest form.</source>
        <translation>O PolyCalc não sabe dizer se a última linha está na forma mais simples.</translation>
    </message>
</context>
<context>
    <name>ends-unsolved</name>
    <message>
        <source>The equation is not solved yet.</source>
        <translation>A equação ainda não está resolvida.</translation>
    </message>
</context>
<context>
    <name>ends-wrong</name>
    <message>
        <source>The answer is wrong. The first mistake is in line %1.</source>
        <translation>A resposta está errada. O primeiro erro está na linha %1.</translation>
    </message>
</context>
<context>
    <name>equal-sides</name>
    <message>
        <source>Find where the two sides are equal.</source>
        <translation>Encontre onde os dois membros são iguais.</translation>
    </message>
</context>
<context>
    <name>equation</name>
    <message>
        <source>The equation is read as its left side minus its right side.</source>
        <translation>A equação é lida como o primeiro membro menos o segundo.</translation>
    </message>
</context>
<context>
    <name>equation-as-value</name>
    <message>
        <source>Give only the value here, with no = sign.</source>
        <translation>Escreva aqui só o valor, sem o sinal =.</translation>
    </message>
</context>
<context>
    <name>euclid-coprime</name>
    <message>
        <source>The remainder is a number, so the two share no factor that has a variable.</source>
        <translation>O resto é um número, logo os dois não têm fator comum com variável.</translation>
    </message>
</context>
<context>
    <name>euclid-done</name>
    <message>
        <source>The remainder is 0, so the last divisor gives the greatest common divisor.</source>
        <translation>O resto é 0, logo o último divisor dá o máximo divisor comum.</translation>
    </message>
</context>
<context>
    <name>euclid-in-field</name>
    <message>
        <source>Divide %1 by %2. The remainder has the same divisors in common with %2.</source>
        <translation>Divida %1 por %2. O resto tem com %2 os mesmos divisores comuns.</translation>
    </message>
</context>
<context>
    <name>euclid-round</name>
    <message>
        <source>Divide the last divisor by the remainder, with its common number taken out: %1 by %2.</source>
        <translation>Divida o último divisor pelo resto, sem o seu fator numérico comum: %1 por %2.</translation>
    </message>
</context>
<context>
    <name>euclid-start</name>
    <message>
        <source>Use Euclid&apos;s algorithm. Divide %1 by %2.</source>
        <translation>Use o algoritmo de Euclides. Divida %1 por %2.</translation>
    </message>
</context>
<context>
    <name>evaluate-summary</name>
    <message>
        <source>P with values put in for its variables</source>
        <translation>P com valores no lugar das variáveis</translation>
    </message>
</context>
<context>
    <name>evaluate-title</name>
    <message>
        <source>Evaluate</source>
        <translation>Valor numérico</translation>
    </message>
</context>
<context>
    <name>even-power-not-negative</name>
    <message>
        <source>An even power of a real number is never negative.</source>
        <translation>Uma potência par de um número real nunca é negativa.</translation>
    </message>
</context>
<context>
    <name>every-number</name>
    <message>
        <source>Every real number is a solution.</source>
        <translation>Todo número real é solução.</translation>
    </message>
</context>
<context>
    <name>exact-division</name>
    <message>
        <source>Nothing is left over, so the quotient is %1 and the remainder is 0.</source>
        <translation>Não sobra nada, logo o quociente é %1 e o resto é 0.</translation>
    </message>
</context>
<context>
    <name>exact-root</name>
    <message>
        <source>Take the root, using %1.</source>
        <translation>Extraia a raiz, usando %1.</translation>
    </message>
</context>
<context>
    <name>exact-roots</name>
    <message>
        <source>Take the roots, using %1.</source>
        <translation>Extraia as raízes, usando %1.</translation>
    </message>
</context>
<context>
    <name>exact-test-fails</name>
    <message>
        <source>An exact test shows that %1 is not a solution.</source>
        <translation>Um teste exato mostra que %1 não é solução.</translation>
    </message>
</context>
<context>
    <name>exact-test-holds</name>
    <message>
        <source>An exact test shows that %1 is a solution.</source>
        <translation>Um teste exato mostra que %1 é solução.</translation>
    </message>
</context>
<context>
    <name>excluded-bases</name>
    <message>
        <source>The base of a negative exponent cannot be 0, so %1.</source>
        <translation>A base de um expoente negativo não pode ser 0, logo %1.</translation>
    </message>
</context>
<context>
    <name>excluded-candidate</name>
    <message>
        <source>Reject %1, which would make a denominator 0.</source>
        <translation>Descarte %1, que anularia um denominador.</translation>
    </message>
</context>
<context>
    <name>excluded-values</name>
    <message>
        <source>A denominator cannot be 0, so %1.</source>
        <translation>Um denominador não pode ser 0, então %1.</translation>
    </message>
</context>
<context>
    <name>exercise-numbers</name>
    <message>
        <source>The exercise numbers in front of the lines are left out.</source>
        <translation>Os números de exercício no início das linhas são omitidos.</translation>
    </message>
</context>
<context>
    <name>exponent-as-root</name>
    <message>
        <source>A fraction in the exponent stands for a root.</source>
        <translation>Uma fração no expoente indica uma raiz.</translation>
    </message>
</context>
<context>
    <name>exponent-as-root-and-power</name>
    <message>
        <source>The denominator of the exponent gives a root, and its numerator a power.</source>
        <translation>O denominador do expoente dá uma raiz, e o numerador, uma potência.</translation>
    </message>
</context>
<context>
    <name>factor-all</name>
    <message>
        <source>Factor the numerators and the denominators.</source>
        <translation>Fatore os numeradores e os denominadores.</translation>
    </message>
</context>
<context>
    <name>factor-both</name>
    <message>
        <source>Factor the numerator and the denominator.</source>
        <translation>Fatore o numerador e o denominador.</translation>
    </message>
</context>
<context>
    <name>factor-denominator</name>
    <message>
        <source>Factor the denominator.</source>
        <translation>Fatore o denominador.</translation>
    </message>
</context>
<context>
    <name>factor-denominators</name>
    <message>
        <source>Factor the denominators.</source>
        <translation>Fatore os denominadores.</translation>
    </message>
</context>
<context>
    <name>factor-derivative</name>
    <message>
        <source>Take out the common factors, and simplify what is left.</source>
        <translation>Ponha os fatores comuns em evidência e simplifique o que sobra.</translation>
    </message>
</context>
<context>
    <name>factor-each-group</name>
    <message>
        <source>Take the common factor out of each group.</source>
        <translation>Ponha o fator comum de cada grupo em evidência.</translation>
    </message>
</context>
<context>
    <name>factor-groups</name>
    <message>
        <source>Make two groups, and take the common factor out of each.</source>
        <translation>Forme dois grupos e ponha em evidência o fator comum de cada um.</translation>
    </message>
</context>
<context>
    <name>factor-numerator</name>
    <message>
        <source>Factor the numerator.</source>
        <translation>Fatore o numerador.</translation>
    </message>
</context>
<context>
    <name>factor-of-number</name>
    <message>
        <source>A number has no polynomial factors.</source>
        <translation>Um número não tem fatores polinomiais.</translation>
    </message>
</context>
<context>
    <name>factor-operand</name>
    <message>
        <source>Factor %1.</source>
        <translation>Fatore %1.</translation>
    </message>
</context>
<context>
    <name>factor-rationally</name>
    <message>
        <source>First factor with rational numbers.</source>
        <translation>Primeiro fatore com números racionais.</translation>
    </message>
</context>
<context>
    <name>factor-summary</name>
    <message>
        <source>P as a product of irreducible factors</source>
        <translation>P como produto de fatores irredutíveis</translation>
    </message>
</context>
<context>
    <name>factor-title</name>
    <message>
        <source>Factor</source>
        <translation>Fatorar</translation>
    </message>
</context>
<context>
    <name>factorial</name>
    <message>
        <source>A factorial (%1) is not a polynomial.</source>
        <translation>Um fatorial (%1) não é um polinômio.</translation>
    </message>
</context>
<context>
    <name>factors-by-algorithm</name>
    <message>
        <source>PolyCalc finds the factors by an algorithm. Multiply them out to check.</source>
        <translation>O PolyCalc encontra os fatores com um algoritmo. Multiplique-os para conferir.</translation>
    </message>
</context>
<context>
    <name>file-fault</name>
    <message>
        <source>The system says: %1.</source>
        <translation>O sistema diz: %1.</translation>
    </message>
</context>
<context>
    <name>fill-in-ansatz</name>
    <message>
        <source>Put these numbers into the fractions.</source>
        <translation>Ponha estes números nas frações.</translation>
    </message>
</context>
<context>
    <name>find-antiderivative</name>
    <message>
        <source>Find an antiderivative.</source>
        <translation>Encontre uma primitiva.</translation>
    </message>
</context>
<context>
    <name>find-perfect-cube</name>
    <message>
        <source>Under the root, split off the largest perfect cube.</source>
        <translation>Dentro da raiz, separe o maior cubo perfeito.</translation>
    </message>
</context>
<context>
    <name>find-perfect-power</name>
    <message>
        <source>Under the root, split off the largest factor whose root is a whole number.</source>
        <translation>Dentro da raiz, separe o maior fator cuja raiz seja um número inteiro.</translation>
    </message>
</context>
<context>
    <name>find-perfect-square</name>
    <message>
        <source>Under the root, split off the largest perfect square.</source>
        <translation>Dentro da raiz, separe o maior quadrado perfeito.</translation>
    </message>
</context>
<context>
    <name>first-power</name>
    <message>
        <source>The exponent 1 changes nothing.</source>
        <translation>O expoente 1 não muda nada.</translation>
    </message>
</context>
<context>
    <name>fit-by-computer</name>
    <message>
        <source>PolyCalc solves the normal equations of least squares in exact fractions, and checks that the residuals are orthogonal to each power of the variable.</source>
        <translation>O PolyCalc resolve as equações normais dos mínimos quadrados com frações exatas e verifica que os resíduos são ortogonais a cada potência da variável.</translation>
    </message>
</context>
<context>
    <name>fit-deviation</name>
    <message>
        <source>For the standard deviation, divide the squared residuals by the number of points less that of the coefficients, %1, and take the root.</source>
        <translation>Para o desvio padrão, divida os quadrados dos resíduos pelo número de pontos menos o de coeficientes, %1, e tire a raiz.</translation>
    </message>
</context>
<context>
    <name>fit-model</name>
    <message>
        <source>Look for the coefficients that make the sum of the squared residuals least. A residual is how far a point lies above the curve.</source>
        <translation>Procure os coeficientes que tornam mínima a soma dos quadrados dos resíduos. Um resíduo é o quanto um ponto fica acima da curva.</translation>
    </message>
</context>
<context>
    <name>fit-needs-digits</name>
    <message>
        <source>Rounded like this, the coefficients give another curve. To use them, take %1 digits.</source>
        <translation>Arredondados assim, os coeficientes dão outra curva. Para usá-los, tome %1 algarismos.</translation>
    </message>
</context>
<context>
    <name>fit-needs-fractions</name>
    <message>
        <source>A fit takes whole numbers, decimals and fractions, but not %1.</source>
        <translation>Um ajuste aceita inteiros, decimais e frações, mas não %1.</translation>
    </message>
</context>
<context>
    <name>fit-r-squared</name>
    <message>
        <source>R² is the share of the spread that the curve explains.</source>
        <translation>R² é a parte da dispersão que a curva explica.</translation>
    </message>
</context>
<context>
    <name>fit-residuals</name>
    <message>
        <source>To judge the fit, add up the squared distances from the curve, and those from the mean height, %1.</source>
        <translation>Para avaliar o ajuste, some os quadrados das distâncias à curva e os das distâncias à altura média, %1.</translation>
    </message>
</context>
<context>
    <name>fit-result</name>
    <message>
        <source>Put the coefficients into the model.</source>
        <translation>Substitua os coeficientes no modelo.</translation>
    </message>
</context>
<context>
    <name>fit-summary</name>
    <message>
        <source>The least-squares polynomial, its R² and the residual standard deviation</source>
        <translation>O polinômio de mínimos quadrados, seu R² e o desvio padrão residual</translation>
    </message>
</context>
<context>
    <name>fit-sums</name>
    <message>
        <source>Work out these values for each point, and add up each column.</source>
        <translation>Calcule estes valores para cada ponto e some cada coluna.</translation>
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
        <translation>Polinômio</translation>
    </message>
</context>
<context>
    <name>float-suffix</name>
    <message>
        <source>Does “%1” after a number mark a float, or is it a variable?</source>
        <translation>“%1” depois de um número indica ponto flutuante ou é uma variável?</translation>
    </message>
</context>
<context>
    <name>foreign-symbol</name>
    <message>
        <source>The symbol %1 has no place in a polynomial.</source>
        <translation>O símbolo %1 não cabe em um polinômio.</translation>
    </message>
</context>
<context>
    <name>formula-may-be-complex</name>
    <message>
        <source>For some values of the other letters, these roots may not be real.</source>
        <translation>Para alguns valores das outras letras, estas raízes podem não ser reais.</translation>
    </message>
</context>
<context>
    <name>fortran-exponent</name>
    <message>
        <source>Is “%1” a power of ten, as Fortran writes it?</source>
        <translation>“%1” é uma potência de dez, como o Fortran a escreve?</translation>
    </message>
</context>
<context>
    <name>fraction-bar</name>
    <message>
        <source>This looks like a fraction bar, but what is above and below it is not clear. Write the fraction as (x + 1)/(x - 1).</source>
        <translation>Isto parece um traço de fração, mas não está claro o que fica acima e abaixo dele. Escreva a fração como (x + 1)/(x - 1).</translation>
    </message>
</context>
<context>
    <name>fraction-coefficient</name>
    <message>
        <source>%1 is read as a coefficient: what follows is multiplied by it.</source>
        <translation>%1 é lido como coeficiente: multiplica o que vem depois.</translation>
    </message>
</context>
<context>
    <name>fraction-is-remainder</name>
    <message>
        <source>%3 does not divide %2, so that is the remainder, and the quotient is %1.</source>
        <translation>%3 não divide %2, logo esse é o resto, e o quociente é %1.</translation>
    </message>
</context>
<context>
    <name>fractions-by-computer</name>
    <message>
        <source>With other letters in it, PolyCalc splits this by a computer algorithm. Adding the fractions up gives the input again.</source>
        <translation>Como há outras letras, o PolyCalc decompõe isto com um algoritmo. Somar as frações dá de novo a entrada.</translation>
    </message>
</context>
<context>
    <name>free-unknowns</name>
    <message>
        <source>There are infinitely many solutions. Free to choose: %1.</source>
        <translation>Há infinitas soluções. De livre escolha: %1.</translation>
    </message>
</context>
<context>
    <name>from-label</name>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
</context>
<context>
    <name>from-spoken</name>
    <message>
        <source>Lower bound</source>
        <translation>Limite inferior</translation>
    </message>
</context>
<context>
    <name>function</name>
    <message>
        <source>%1 is a function that a polynomial cannot contain.</source>
        <translation>%1 é uma função que um polinômio não pode conter.</translation>
    </message>
</context>
<context>
    <name>function-notation</name>
    <message>
        <source>%1(…) is read as %1 times the bracket, not as a function.</source>
        <translation>%1(…) é lido como %1 vezes os parênteses, não como uma função.</translation>
    </message>
</context>
<context>
    <name>garbled-reply</name>
    <message>
        <source>The answer of the calculation could not be read.</source>
        <translation>Não foi possível ler a resposta do cálculo.</translation>
    </message>
</context>
<context>
    <name>gcd-of-numbers</name>
    <message>
        <source>The greatest common divisor of the numbers %1 and %2 is %3.</source>
        <translation>O máximo divisor comum dos números %1 e %2 é %3.</translation>
    </message>
</context>
<context>
    <name>gcd-summary</name>
    <message>
        <source>The greatest common divisor of P and Q</source>
        <translation>O máximo divisor comum de P e Q</translation>
    </message>
</context>
<context>
    <name>gcd-symbol</name>
    <message>
        <source>GCD</source>
        <translation>MDC</translation>
    </message>
</context>
<context>
    <name>gcd-title</name>
    <message>
        <source>Greatest common divisor</source>
        <translation>Máximo divisor comum</translation>
    </message>
</context>
<context>
    <name>gcd-with-zero</name>
    <message>
        <source>Everything divides 0, so only the other polynomial counts.</source>
        <translation>Tudo divide 0, então só conta o outro polinômio.</translation>
    </message>
</context>
<context>
    <name>greek-name</name>
    <message>
        <source>%1 is read as the Greek letter %2. Put * between the letters for a product.</source>
        <translation>%1 é lido como a letra grega %2. Ponha * entre as letras para um produto.</translation>
    </message>
</context>
<context>
    <name>grid</name>
    <message>
        <source>The grid method</source>
        <translation>Método da tabela</translation>
    </message>
</context>
<context>
    <name>grid-caption</name>
    <message>
        <source>Each cell is its row times its column. The cells add up to %1.</source>
        <translation>Cada célula é a sua linha vezes a sua coluna. As células somam %1.</translation>
    </message>
</context>
<context>
    <name>group-by-powers</name>
    <message>
        <source>Multiply out, and group the terms by their power of %1.</source>
        <translation>Desenvolva e agrupe os termos pela potência de %1.</translation>
    </message>
</context>
<context>
    <name>group-like-terms</name>
    <message>
        <source>Group the like terms.</source>
        <translation>Agrupe os termos semelhantes.</translation>
    </message>
</context>
<context>
    <name>group-square</name>
    <message>
        <source>Group the three terms that make a perfect square.</source>
        <translation>Agrupe os três termos que formam um quadrado perfeito.</translation>
    </message>
</context>
<context>
    <name>header-row</name>
    <message>
        <source>“%1” is read as a heading, and left out.</source>
        <translation>“%1” é lido como cabeçalho e omitido.</translation>
    </message>
</context>
<context>
    <name>heading</name>
    <message>
        <source>“%1” looks like a heading, not a part of the formula. Leave it out?</source>
        <translation>“%1” parece um cabeçalho, não uma parte da fórmula. Deixar de fora?</translation>
    </message>
</context>
<context>
    <name>holds-everywhere</name>
    <message>
        <source>This equation holds at every point.</source>
        <translation>Esta equação vale em todos os pontos.</translation>
    </message>
</context>
<context>
    <name>holds-nowhere</name>
    <message>
        <source>This equation holds at no point.</source>
        <translation>Esta equação não vale em nenhum ponto.</translation>
    </message>
</context>
<context>
    <name>horner-caption</name>
    <message>
        <source>Bring down the first coefficient; then multiply by %1 and add, column by column. The last sum is the value.</source>
        <translation>Baixe o primeiro coeficiente; depois multiplique por %1 e some, coluna a coluna. A última soma é o valor.</translation>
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
        <translation>P aninhado, como o esquema de Horner o calcula</translation>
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
        <translation>Use %1.</translation>
    </message>
</context>
<context>
    <name>imaginary-root</name>
    <message>
        <source>The square root of a negative number is imaginary: %1.</source>
        <translation>A raiz quadrada de um número negativo é imaginária: %1.</translation>
    </message>
</context>
<context>
    <name>incomplete-fraction</name>
    <message>
        <source>A fraction needs two parts, as in \frac{1}{2}.</source>
        <translation>Uma fração precisa de duas partes, como em \frac{1}{2}.</translation>
    </message>
</context>
<context>
    <name>incomplete-integral</name>
    <message>
        <source>Write an integral as ∫ x^2 dx, or as ∫_0^1 x^2 dx.</source>
        <translation>Escreva uma integral como ∫ x^2 dx ou como ∫_0^1 x^2 dx.</translation>
    </message>
</context>
<context>
    <name>index-or-footnote</name>
    <message>
        <source>Is %1 an index, or a footnote?</source>
        <translation>%1 é um índice ou uma nota de rodapé?</translation>
    </message>
</context>
<context>
    <name>indexed-variable</name>
    <message>
        <source>%1 is read as a variable with an index.</source>
        <translation>%1 é lido como uma variável com índice.</translation>
    </message>
</context>
<context>
    <name>inequality</name>
    <message>
        <source>An inequality (%1) is not a polynomial. Solve takes it.</source>
        <translation>Uma inequação (%1) não é um polinômio. Resolver a aceita.</translation>
    </message>
</context>
<context>
    <name>inequality-with-letters</name>
    <message>
        <source>PolyCalc solves an inequality only in one unknown, with no other letter in it. In two unknowns, the window&apos;s plot shades where it holds.</source>
        <translation>O PolyCalc só resolve uma inequação em uma incógnita, sem nenhuma outra letra. Com duas incógnitas, o gráfico da janela sombreia onde ela vale.</translation>
    </message>
</context>
<context>
    <name>inner-call</name>
    <message>
        <source>Work out the inner operation.</source>
        <translation>Calcule a operação interna.</translation>
    </message>
</context>
<context>
    <name>inner-compose</name>
    <message>
        <source>In %1, put %3 in place of %2.</source>
        <translation>Em %1, coloque %3 no lugar de %2.</translation>
    </message>
</context>
<context>
    <name>inner-degree</name>
    <message>
        <source>Find the degree of %1.</source>
        <translation>Encontre o grau de %1.</translation>
    </message>
</context>
<context>
    <name>inner-degree-in</name>
    <message>
        <source>Find the degree of %1 in %2.</source>
        <translation>Encontre o grau de %1 em %2.</translation>
    </message>
</context>
<context>
    <name>inner-derivative</name>
    <message>
        <source>Differentiate the inside.</source>
        <translation>Derive o que está dentro.</translation>
    </message>
</context>
<context>
    <name>inner-discriminant</name>
    <message>
        <source>Find the discriminant of %1 in %2.</source>
        <translation>Encontre o discriminante de %1 em %2.</translation>
    </message>
</context>
<context>
    <name>inner-fit</name>
    <message>
        <source>Fit a polynomial of degree %1 to %2.</source>
        <translation>Ajuste um polinômio de grau %1 a %2.</translation>
    </message>
</context>
<context>
    <name>inner-gcd</name>
    <message>
        <source>Find the greatest common divisor of %1 and %2.</source>
        <translation>Encontre o máximo divisor comum de %1 e %2.</translation>
    </message>
</context>
<context>
    <name>inner-integral</name>
    <message>
        <source>Find %1 from %2 to %3.</source>
        <translation>Encontre %1 de %2 a %3.</translation>
    </message>
</context>
<context>
    <name>inner-interpolate</name>
    <message>
        <source>Find the polynomial of least degree through %1.</source>
        <translation>Encontre o polinômio de menor grau que passa por %1.</translation>
    </message>
</context>
<context>
    <name>inner-lcm</name>
    <message>
        <source>Find the least common multiple of %1 and %2.</source>
        <translation>Encontre o mínimo múltiplo comum de %1 e %2.</translation>
    </message>
</context>
<context>
    <name>inner-leading-coefficient</name>
    <message>
        <source>Find the leading coefficient of %1.</source>
        <translation>Encontre o coeficiente dominante de %1.</translation>
    </message>
</context>
<context>
    <name>inner-leading-term</name>
    <message>
        <source>Find the leading term of %1.</source>
        <translation>Encontre o termo dominante de %1.</translation>
    </message>
</context>
<context>
    <name>inner-rest</name>
    <message>
        <source>Leave out the leading term of %1.</source>
        <translation>Retire o termo dominante de %1.</translation>
    </message>
</context>
<context>
    <name>inner-resultant</name>
    <message>
        <source>Find the resultant of %1 and %2 in %3.</source>
        <translation>Encontre a resultante de %1 e %2 em %3.</translation>
    </message>
</context>
<context>
    <name>inner-results</name>
    <message>
        <source>Put in what was worked out.</source>
        <translation>Substitua o que foi calculado.</translation>
    </message>
</context>
<context>
    <name>inner-value</name>
    <message>
        <source>Find the value of %1 at %2.</source>
        <translation>Encontre o valor de %1 em %2.</translation>
    </message>
</context>
<context>
    <name>input-or-output</name>
    <message>
        <source>“%1” is what a program was given, and what it answered. Which one do you want?</source>
        <translation>“%1” é o que um programa recebeu e o que ele respondeu. Qual você quer?</translation>
    </message>
</context>
<context>
    <name>inside-brackets</name>
    <message>
        <source>Simplify inside the brackets first.</source>
        <translation>Simplifique primeiro dentro dos parênteses.</translation>
    </message>
</context>
<context>
    <name>inside-each-bracket</name>
    <message>
        <source>Simplify inside each bracket.</source>
        <translation>Simplifique dentro de cada par de parênteses.</translation>
    </message>
</context>
<context>
    <name>instruction</name>
    <message>
        <source>“%1” is read as an instruction.</source>
        <translation>“%1” é lido como uma instrução.</translation>
    </message>
</context>
<context>
    <name>instruction-add</name>
    <message>
        <source>Add.</source>
        <translation>Some.</translation>
    </message>
</context>
<context>
    <name>instruction-apart</name>
    <message>
        <source>Decompose into partial fractions.</source>
        <translation>Decomponha em frações parciais.</translation>
    </message>
</context>
<context>
    <name>instruction-by-factoring</name>
    <message>
        <source>Solve by factoring.</source>
        <translation>Resolva por fatoração.</translation>
    </message>
</context>
<context>
    <name>instruction-by-square</name>
    <message>
        <source>Solve by completing the square.</source>
        <translation>Resolva completando o quadrado.</translation>
    </message>
</context>
<context>
    <name>instruction-check</name>
    <message>
        <source>Find the first wrong line.</source>
        <translation>Encontre a primeira linha errada.</translation>
    </message>
</context>
<context>
    <name>instruction-coefficients</name>
    <message>
        <source>List the coefficients, highest power first.</source>
        <translation>Liste os coeficientes, começando pela maior potência.</translation>
    </message>
</context>
<context>
    <name>instruction-collect</name>
    <message>
        <source>Group the terms by powers of the variable.</source>
        <translation>Agrupe os termos pelas potências da variável.</translation>
    </message>
</context>
<context>
    <name>instruction-complete-square</name>
    <message>
        <source>Complete the square.</source>
        <translation>Complete o quadrado.</translation>
    </message>
</context>
<context>
    <name>instruction-complex</name>
    <message>
        <source>Write in the form a + bi.</source>
        <translation>Escreva na forma a + bi.</translation>
    </message>
</context>
<context>
    <name>instruction-compose</name>
    <message>
        <source>Find %1.</source>
        <translation>Determine %1.</translation>
    </message>
</context>
<context>
    <name>instruction-compose-given</name>
    <message>
        <source>Find f(g(x)).</source>
        <translation>Encontre f(g(x)).</translation>
    </message>
</context>
<context>
    <name>instruction-degree</name>
    <message>
        <source>Find the degree.</source>
        <translation>Determine o grau.</translation>
    </message>
</context>
<context>
    <name>instruction-derive</name>
    <message>
        <source>Find the derivative.</source>
        <translation>Encontre a derivada.</translation>
    </message>
</context>
<context>
    <name>instruction-discriminant</name>
    <message>
        <source>Find the discriminant.</source>
        <translation>Calcule o discriminante.</translation>
    </message>
</context>
<context>
    <name>instruction-divide</name>
    <message>
        <source>Divide.</source>
        <translation>Divida.</translation>
    </message>
</context>
<context>
    <name>instruction-elimination</name>
    <message>
        <source>Solve by elimination.</source>
        <translation>Resolva por eliminação.</translation>
    </message>
</context>
<context>
    <name>instruction-evaluate</name>
    <message>
        <source>Evaluate for %1.</source>
        <translation>Calcule o valor para %1.</translation>
    </message>
</context>
<context>
    <name>instruction-evaluate-given</name>
    <message>
        <source>Evaluate for the given values.</source>
        <translation>Calcule para os valores dados.</translation>
    </message>
</context>
<context>
    <name>instruction-exponents</name>
    <message>
        <source>Simplify. Use only positive exponents.</source>
        <translation>Simplifique. Use apenas expoentes positivos.</translation>
    </message>
</context>
<context>
    <name>instruction-factor</name>
    <message>
        <source>Factor completely.</source>
        <translation>Fatore completamente.</translation>
    </message>
</context>
<context>
    <name>instruction-fit</name>
    <message>
        <source>Find the least-squares polynomial of degree %1.</source>
        <translation>Determine o polinômio de mínimos quadrados de grau %1.</translation>
    </message>
</context>
<context>
    <name>instruction-formula</name>
    <message>
        <source>Solve with the quadratic formula.</source>
        <translation>Resolva com a fórmula quadrática.</translation>
    </message>
</context>
<context>
    <name>instruction-gcd</name>
    <message>
        <source>Find the greatest common divisor.</source>
        <translation>Encontre o máximo divisor comum.</translation>
    </message>
</context>
<context>
    <name>instruction-horner</name>
    <message>
        <source>Write in Horner form.</source>
        <translation>Escreva na forma de Horner.</translation>
    </message>
</context>
<context>
    <name>instruction-integrate</name>
    <message>
        <source>Find the integral.</source>
        <translation>Encontre a integral.</translation>
    </message>
</context>
<context>
    <name>instruction-integrate-between</name>
    <message>
        <source>Find the integral from %1 to %2.</source>
        <translation>Calcule a integral de %1 a %2.</translation>
    </message>
</context>
<context>
    <name>instruction-interpolate</name>
    <message>
        <source>Find the polynomial of least degree through the points.</source>
        <translation>Determine o polinômio de menor grau que passa pelos pontos.</translation>
    </message>
</context>
<context>
    <name>instruction-is-root</name>
    <message>
        <source>Decide whether %1 is a root.</source>
        <translation>Verifique se %1 é uma raiz.</translation>
    </message>
</context>
<context>
    <name>instruction-lcm</name>
    <message>
        <source>Find the least common multiple.</source>
        <translation>Encontre o mínimo múltiplo comum.</translation>
    </message>
</context>
<context>
    <name>instruction-leading-coefficient</name>
    <message>
        <source>Find the leading coefficient.</source>
        <translation>Determine o coeficiente dominante.</translation>
    </message>
</context>
<context>
    <name>instruction-leading-term</name>
    <message>
        <source>Find the leading term.</source>
        <translation>Determine o termo dominante.</translation>
    </message>
</context>
<context>
    <name>instruction-multiply</name>
    <message>
        <source>Multiply.</source>
        <translation>Multiplique.</translation>
    </message>
</context>
<context>
    <name>instruction-numbers</name>
    <message>
        <source>Work %1.</source>
        <translation>Trabalhe %1.</translation>
    </message>
</context>
<context>
    <name>instruction-one-fraction</name>
    <message>
        <source>Write as one fraction, in lowest terms.</source>
        <translation>Escreva como uma só fração irredutível.</translation>
    </message>
</context>
<context>
    <name>instruction-rationalise</name>
    <message>
        <source>Rationalise the denominator, and simplify.</source>
        <translation>Racionalize o denominador e simplifique.</translation>
    </message>
</context>
<context>
    <name>instruction-rest</name>
    <message>
        <source>Write the polynomial without its leading term.</source>
        <translation>Escreva o polinômio sem o seu termo dominante.</translation>
    </message>
</context>
<context>
    <name>instruction-resultant</name>
    <message>
        <source>Find the resultant.</source>
        <translation>Calcule a resultante.</translation>
    </message>
</context>
<context>
    <name>instruction-roots</name>
    <message>
        <source>Find all the roots.</source>
        <translation>Determine todas as raízes.</translation>
    </message>
</context>
<context>
    <name>instruction-simplify</name>
    <message>
        <source>Simplify.</source>
        <translation>Simplifique.</translation>
    </message>
</context>
<context>
    <name>instruction-solve</name>
    <message>
        <source>Solve.</source>
        <translation>Resolva.</translation>
    </message>
</context>
<context>
    <name>instruction-solve-for</name>
    <message>
        <source>Solve for %1.</source>
        <translation>Resolva para %1.</translation>
    </message>
</context>
<context>
    <name>instruction-square-roots</name>
    <message>
        <source>Solve by taking square roots.</source>
        <translation>Resolva extraindo raízes quadradas.</translation>
    </message>
</context>
<context>
    <name>instruction-substitution</name>
    <message>
        <source>Solve by substitution.</source>
        <translation>Resolva por substituição.</translation>
    </message>
</context>
<context>
    <name>instruction-subtract</name>
    <message>
        <source>Subtract.</source>
        <translation>Subtraia.</translation>
    </message>
</context>
<context>
    <name>instruction-terms</name>
    <message>
        <source>List the terms.</source>
        <translation>Liste os termos.</translation>
    </message>
</context>
<context>
    <name>instruction-tidy</name>
    <message>
        <source>Simplify without multiplying out.</source>
        <translation>Simplifique sem desenvolver.</translation>
    </message>
</context>
<context>
    <name>instruction-tree</name>
    <message>
        <source>Describe the structure of the expression.</source>
        <translation>Descreva a estrutura da expressão.</translation>
    </message>
</context>
<context>
    <name>instruction-variable</name>
    <message>
        <source>Take %1 as the variable.</source>
        <translation>Considere %1 como a variável.</translation>
    </message>
</context>
<context>
    <name>integral-by-computer</name>
    <message>
        <source>PolyCalc finds this by a computer algorithm. Differentiate it to check.</source>
        <translation>O PolyCalc encontra isto com um algoritmo de computador. Derive para conferir.</translation>
    </message>
</context>
<context>
    <name>integral-diverges</name>
    <message>
        <source>This integral does not exist: a denominator is 0 at a bound, or between the bounds.</source>
        <translation>Esta integral não existe: um denominador é 0 em um limite ou entre os limites.</translation>
    </message>
</context>
<context>
    <name>integral-in-letter</name>
    <message>
        <source>Then %1. Write the integral with %2.</source>
        <translation>Então %1. Escreva a integral com %2.</translation>
    </message>
</context>
<context>
    <name>integral-of-constant</name>
    <message>
        <source>The integral of a constant is that constant times %1.</source>
        <translation>A integral de uma constante é essa constante vezes %1.</translation>
    </message>
</context>
<context>
    <name>integral-of-fraction</name>
    <message>
        <source>Modulo a prime, PolyCalc integrates only polynomials.</source>
        <translation>Módulo um primo, o PolyCalc só integra polinômios.</translation>
    </message>
</context>
<context>
    <name>integral-power-and-constant-rule</name>
    <message>
        <source>Use the power rule: %1. A constant is multiplied by %2.</source>
        <translation>Use a regra da potência: %1. Uma constante é multiplicada por %2.</translation>
    </message>
</context>
<context>
    <name>integral-sum-rule</name>
    <message>
        <source>Integrate term by term (the sum rule).</source>
        <translation>Integre termo a termo (regra da soma).</translation>
    </message>
</context>
<context>
    <name>integrand-apart</name>
    <message>
        <source>Split it into partial fractions.</source>
        <translation>Decomponha em frações parciais.</translation>
    </message>
</context>
<context>
    <name>integrate-each-term</name>
    <message>
        <source>Integrate term by term.</source>
        <translation>Integre termo a termo.</translation>
    </message>
</context>
<context>
    <name>integrate-part</name>
    <message>
        <source>Integrate %1.</source>
        <translation>Integre %1.</translation>
    </message>
</context>
<context>
    <name>integrate-summary</name>
    <message>
        <source>The antiderivative of P, or its integral between two bounds</source>
        <translation>A primitiva de P, ou a sua integral entre dois limites</translation>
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
        <translation>O PolyCalc teve uma falha interna: %1.</translation>
    </message>
</context>
<context>
    <name>interpolate-summary</name>
    <message>
        <source>The polynomial of least degree through the given points</source>
        <translation>O polinômio de menor grau que passa pelos pontos dados</translation>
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
        <translation>O PolyCalc acha com um algoritmo o polinômio de menor grau que passa pelos pontos. Substituir cada ponto mostra que ele serve.</translation>
    </message>
</context>
<context>
    <name>intersection</name>
    <message>
        <source>Keep the numbers that satisfy all the parts.</source>
        <translation>Fique com os números que satisfazem todas as partes.</translation>
    </message>
</context>
<context>
    <name>into-bracket</name>
    <message>
        <source>Multiply each term in the bracket by what stands in front of it.</source>
        <translation>Multiplique cada termo do parêntese pelo que está à frente dele.</translation>
    </message>
</context>
<context>
    <name>into-constant</name>
    <message>
        <source>Write it in standard form. The constant by which that differs becomes part of %1.</source>
        <translation>Escreva na forma padrão. A constante em que isso difere passa a fazer parte de %1.</translation>
    </message>
</context>
<context>
    <name>into-formula</name>
    <message>
        <source>Put the terms into the formula.</source>
        <translation>Substitua os termos na fórmula.</translation>
    </message>
</context>
<context>
    <name>inverse-modulo</name>
    <message>
        <source>Modulo %1, dividing by %2 is multiplying by its inverse, %3.</source>
        <translation>Módulo %1, dividir por %2 é multiplicar pelo seu inverso, %3.</translation>
    </message>
</context>
<context>
    <name>irrational</name>
    <message>
        <source>Only a rational number can stand here.</source>
        <translation>Aqui só pode haver um número racional.</translation>
    </message>
</context>
<context>
    <name>irreducible</name>
    <message>
        <source>This does not factor: it is irreducible over the rational numbers.</source>
        <translation>Não se fatora: é irredutível nos números racionais.</translation>
    </message>
</context>
<context>
    <name>irreducible-but-constant</name>
    <message>
        <source>Only a number comes out: the rest is irreducible over the rational numbers.</source>
        <translation>Só sai um número: o restante é irredutível nos números racionais.</translation>
    </message>
</context>
<context>
    <name>irreducible-fraction</name>
    <message>
        <source>Neither the numerator nor the denominator factors any further.</source>
        <translation>Nem o numerador nem o denominador se fatoram mais.</translation>
    </message>
</context>
<context>
    <name>irreducible-here</name>
    <message>
        <source>With these numbers, this has no factors of lower degree.</source>
        <translation>Com estes números, isto não tem fatores de grau menor.</translation>
    </message>
</context>
<context>
    <name>is-a-root</name>
    <message>
        <source>The value is 0, so this is a root.</source>
        <translation>O valor é 0, então é uma raiz.</translation>
    </message>
</context>
<context>
    <name>is-no-root</name>
    <message>
        <source>The value is not 0, so this is not a root.</source>
        <translation>O valor não é 0, logo não é uma raiz.</translation>
    </message>
</context>
<context>
    <name>is-root-summary</name>
    <message>
        <source>Whether P is zero at the given values</source>
        <translation>Se P se anula nos valores dados</translation>
    </message>
</context>
<context>
    <name>is-root-title</name>
    <message>
        <source>Is it a root?</source>
        <translation>É raiz?</translation>
    </message>
</context>
<context>
    <name>isolate-absolute</name>
    <message>
        <source>Get the absolute value alone on one side.</source>
        <translation>Deixe o módulo sozinho em um membro.</translation>
    </message>
</context>
<context>
    <name>isolate-absolute-turning</name>
    <message>
        <source>Get the absolute value alone. That divides by a negative number, so reverse the inequality sign.</source>
        <translation>Isole o valor absoluto. Isso divide por um número negativo, logo inverta a desigualdade.</translation>
    </message>
</context>
<context>
    <name>isolate-one-root</name>
    <message>
        <source>Get one root alone on one side.</source>
        <translation>Deixe uma raiz sozinha em um membro.</translation>
    </message>
</context>
<context>
    <name>isolate-power</name>
    <message>
        <source>Get %1 alone on one side.</source>
        <translation>Isole %1.</translation>
    </message>
</context>
<context>
    <name>isolate-root</name>
    <message>
        <source>Get the root alone on one side.</source>
        <translation>Deixe a raiz sozinha em um membro.</translation>
    </message>
</context>
<context>
    <name>join-factors</name>
    <message>
        <source>Write equal factors as powers, and the numbers in front.</source>
        <translation>Escreva os fatores iguais como potências, e os números na frente.</translation>
    </message>
</context>
<context>
    <name>joined-lines</name>
    <message>
        <source>A line that starts with a minus continues the line above.</source>
        <translation>Uma linha que começa com menos continua a anterior.</translation>
    </message>
</context>
<context>
    <name>joins-system</name>
    <message>
        <source>This is read as another equation of the exercise.</source>
        <translation>Isto é lido como outra equação do exercício.</translation>
    </message>
</context>
<context>
    <name>keep-coefficient</name>
    <message>
        <source>Keep the coefficient, and use the power rule.</source>
        <translation>Mantenha o coeficiente e use a regra da potência.</translation>
    </message>
</context>
<context>
    <name>keep-negative</name>
    <message>
        <source>Keep the intervals where the left side is negative.</source>
        <translation>Fique com os intervalos em que o primeiro membro é negativo.</translation>
    </message>
</context>
<context>
    <name>keep-not-negative</name>
    <message>
        <source>Keep the numbers where the left side is positive or 0.</source>
        <translation>Fique com os números em que o primeiro membro é positivo ou 0.</translation>
    </message>
</context>
<context>
    <name>keep-not-positive</name>
    <message>
        <source>Keep the numbers where the left side is negative or 0.</source>
        <translation>Fique com os números em que o primeiro membro é negativo ou 0.</translation>
    </message>
</context>
<context>
    <name>keep-positive</name>
    <message>
        <source>Keep the intervals where the left side is positive.</source>
        <translation>Fique com os intervalos em que o primeiro membro é positivo.</translation>
    </message>
</context>
<context>
    <name>label</name>
    <message>
        <source>“%1” is read as a label, and left out.</source>
        <translation>“%1” é lido como rótulo e omitido.</translation>
    </message>
    <message>
        <source>“%1 =” is read as a label, so these are the zeros of the right side. To solve the equation for a letter, choose that as the variable.</source>
        <translation>“%1 =” é lido como um rótulo, então estes são os zeros do segundo membro. Para isolar uma letra, escolha-a como variável.</translation>
    </message>
</context>
<context>
    <name>lagrange</name>
    <message>
        <source>Use Lagrange’s formula. Multiply the height of each point by a fraction that is 1 at that point and 0 at all the others, and add.</source>
        <translation>Use a fórmula de Lagrange. Multiplique a altura de cada ponto por uma fração que vale 1 nesse ponto e 0 em todos os outros, e some.</translation>
    </message>
</context>
<context>
    <name>lagrange-numbers</name>
    <message>
        <source>Work out the number in front of each term.</source>
        <translation>Calcule o número que vem antes de cada termo.</translation>
    </message>
</context>
<context>
    <name>last-divisor</name>
    <message>
        <source>The last divisor, %1, is the greatest common one. A number in front of it does not count.</source>
        <translation>O último divisor, %1, é o máximo divisor comum. Um número à frente dele não conta.</translation>
    </message>
</context>
<context>
    <name>latex-exponent</name>
    <message>
        <source>All of %1 is read as the exponent, though LaTeX would raise only its first digit.</source>
        <translation>Todo o %1 é lido como expoente, embora o LaTeX só elevasse o primeiro algarismo.</translation>
    </message>
</context>
<context>
    <name>layout</name>
    <message>
        <source>The lines are read as one formula, with its exponents and fraction bars.</source>
        <translation>As linhas são lidas como uma só fórmula, com seus expoentes e traços de fração.</translation>
    </message>
</context>
<context>
    <name>lcm-from-gcd</name>
    <message>
        <source>For the least common multiple, multiply the two polynomials, and divide by that divisor.</source>
        <translation>Para o mínimo múltiplo comum, multiplique os dois polinômios e divida por esse divisor.</translation>
    </message>
</context>
<context>
    <name>lcm-of-numbers</name>
    <message>
        <source>The least common multiple of the numbers %1 and %2 is %3.</source>
        <translation>O mínimo múltiplo comum dos números %1 e %2 é %3.</translation>
    </message>
</context>
<context>
    <name>lcm-summary</name>
    <message>
        <source>The least common multiple of P and Q</source>
        <translation>O mínimo múltiplo comum de P e Q</translation>
    </message>
</context>
<context>
    <name>lcm-symbol</name>
    <message>
        <source>LCM</source>
        <translation>MMC</translation>
    </message>
</context>
<context>
    <name>lcm-title</name>
    <message>
        <source>Least common multiple</source>
        <translation>Mínimo múltiplo comum</translation>
    </message>
</context>
<context>
    <name>lcm-with-zero</name>
    <message>
        <source>The only multiple of 0 is 0.</source>
        <translation>O único múltiplo de 0 é 0.</translation>
    </message>
</context>
<context>
    <name>leading-coefficient-summary</name>
    <message>
        <source>The coefficient of the first term of P</source>
        <translation>O coeficiente do primeiro termo de P</translation>
    </message>
</context>
<context>
    <name>leading-coefficient-title</name>
    <message>
        <source>Leading coefficient</source>
        <translation>Coeficiente dominante</translation>
    </message>
</context>
<context>
    <name>leading-term-summary</name>
    <message>
        <source>The first term of P</source>
        <translation>O primeiro termo de P</translation>
    </message>
</context>
<context>
    <name>leading-term-title</name>
    <message>
        <source>Leading term</source>
        <translation>Termo dominante</translation>
    </message>
</context>
<context>
    <name>leaves-candidates</name>
    <message>
        <source>This step can bring in false solutions, so check each one in the exercise.</source>
        <translation>Este passo pode introduzir soluções falsas, então confira cada uma no exercício.</translation>
    </message>
</context>
<context>
    <name>left-is-square</name>
    <message>
        <source>The left side is a perfect square.</source>
        <translation>O primeiro membro é um quadrado perfeito.</translation>
    </message>
</context>
<context>
    <name>left-out</name>
    <message>
        <source>This holds for %1, since a denominator cannot be 0.</source>
        <translation>Isto vale para %1, pois um denominador não pode ser 0.</translation>
    </message>
</context>
<context>
    <name>let</name>
    <message>
        <source>Substitute a new letter for %1.</source>
        <translation>Substitua %1 por uma letra nova.</translation>
    </message>
</context>
<context>
    <name>letter-for-and</name>
    <message>
        <source>%1 is read as “and”.</source>
        <translation>%1 é lido como “e”.</translation>
    </message>
</context>
<context>
    <name>letter-for-or</name>
    <message>
        <source>%1 is read as “or”.</source>
        <translation>%1 é lido como “ou”.</translation>
    </message>
</context>
<context>
    <name>letters-modulo</name>
    <message>
        <source>Modulo a prime, PolyCalc finds roots only in one variable.</source>
        <translation>Módulo um primo, o PolyCalc só encontra raízes em uma variável.</translation>
    </message>
</context>
<context>
    <name>like-terms-denominator</name>
    <message>
        <source>Write the like terms over their least common denominator.</source>
        <translation>Escreva os termos semelhantes com o mínimo denominador comum.</translation>
    </message>
</context>
<context>
    <name>limit-bytes</name>
    <message>
        <source>The result would be larger than the limit of 1 GB.</source>
        <translation>O resultado passaria do limite de 1 GB.</translation>
    </message>
</context>
<context>
    <name>limit-degree</name>
    <message>
        <source>The degree is higher than this operation&apos;s limit of 100,000.</source>
        <translation>O grau passa do limite desta operação, 100 000.</translation>
    </message>
</context>
<context>
    <name>limit-dense-degree</name>
    <message>
        <source>This needs every power up to the degree, which is past the limit of 20 million.</source>
        <translation>Isto precisa de todas as potências até o grau, que passa do limite de 20 milhões.</translation>
    </message>
</context>
<context>
    <name>limit-depth</name>
    <message>
        <source>Brackets and powers would be nested deeper than the limit of 1,000 levels.</source>
        <translation>Os parênteses e as potências passariam do limite de 1000 níveis.</translation>
    </message>
</context>
<context>
    <name>limit-digits</name>
    <message>
        <source>The decimals together would have more digits than the limit of 100 million.</source>
        <translation>Os decimais teriam, ao todo, mais algarismos que o limite de 100 milhões.</translation>
    </message>
</context>
<context>
    <name>limit-dividing-field</name>
    <message>
        <source>To divide or factor, the field of the roots can have a degree of 256 at most, which is 8 square roots.</source>
        <translation>Para dividir ou fatorar, o corpo das raízes pode ter grau 256 no máximo, ou seja, 8 raízes quadradas.</translation>
    </message>
</context>
<context>
    <name>limit-exponent</name>
    <message>
        <source>An exponent would be larger than the limit of 10^18.</source>
        <translation>Um expoente passaria do limite de 10^18.</translation>
    </message>
</context>
<context>
    <name>limit-field</name>
    <message>
        <source>There are too many different roots, or too high ones: their field would pass the limit of degree 10,000, which is 13 square roots.</source>
        <translation>Há raízes diferentes demais, ou de índice alto demais: o corpo delas passaria do limite de grau 10.000, ou seja, 13 raízes quadradas.</translation>
    </message>
</context>
<context>
    <name>limit-input</name>
    <message>
        <source>The input is longer than the limit of 64 MB.</source>
        <translation>A entrada passa do limite de 64 MB.</translation>
    </message>
</context>
<context>
    <name>limit-memory</name>
    <message>
        <source>The calculation needs more memory than its limit allows (4 GB at most).</source>
        <translation>O cálculo precisa de mais memória do que o limite permite (4 GB no máximo).</translation>
    </message>
</context>
<context>
    <name>limit-solutions</name>
    <message>
        <source>The system has more solutions, or more cases, than the limit of 1,000.</source>
        <translation>O sistema tem mais soluções, ou mais casos, do que o limite de 1.000.</translation>
    </message>
</context>
<context>
    <name>limit-terms</name>
    <message>
        <source>The result would have more terms than the limit of 20 million.</source>
        <translation>O resultado passaria do limite de 20 milhões de termos.</translation>
    </message>
</context>
<context>
    <name>limit-variables</name>
    <message>
        <source>There are more variables than the limit of 1,000.</source>
        <translation>Há mais variáveis do que o limite de 1000.</translation>
    </message>
</context>
<context>
    <name>line-beyond-reach</name>
    <message>
        <source>PolyCalc has no way to check this line.</source>
        <translation>O PolyCalc não tem como conferir esta linha.</translation>
    </message>
</context>
<context>
    <name>line-carried</name>
    <message>
        <source>This follows from the wrong line above.</source>
        <translation>Isto decorre da linha errada acima.</translation>
    </message>
</context>
<context>
    <name>line-defines</name>
    <message>
        <source>This only says what a letter stands for.</source>
        <translation>Isto só diz o que uma letra representa.</translation>
    </message>
</context>
<context>
    <name>line-gives</name>
    <message>
        <source>This is read as a value to put in.</source>
        <translation>Isto é lido como um valor a substituir.</translation>
    </message>
</context>
<context>
    <name>line-not-followed</name>
    <message>
        <source>PolyCalc cannot tell what this line claims.</source>
        <translation>O PolyCalc não sabe o que esta linha afirma.</translation>
    </message>
</context>
<context>
    <name>line-restricts</name>
    <message>
        <source>This only says which values are left out.</source>
        <translation>Isto só diz quais valores são excluídos.</translation>
    </message>
</context>
<context>
    <name>line-supposes</name>
    <message>
        <source>This only names a case to look at.</source>
        <translation>Isto só indica um caso a estudar.</translation>
    </message>
</context>
<context>
    <name>line-unfinished</name>
    <message>
        <source>The line is not finished.</source>
        <translation>A linha não está terminada.</translation>
    </message>
</context>
<context>
    <name>lone-partial</name>
    <message>
        <source>∂ belongs in a derivative such as ∂/∂x (xy).</source>
        <translation>∂ aparece em uma derivada como ∂/∂x (xy).</translation>
    </message>
</context>
<context>
    <name>long-division</name>
    <message>
        <source>Long division</source>
        <translation>Divisão longa</translation>
    </message>
</context>
<context>
    <name>long-run</name>
    <message>
        <source>%1 is read as a product of letters. For one name, write &quot;%1&quot;.</source>
        <translation>%1 é lido como um produto de letras. Para um só nome, escreva &quot;%1&quot;.</translation>
    </message>
</context>
<context>
    <name>long-subscript</name>
    <message>
        <source>Is all of %1 the subscript, or only its first letter?</source>
        <translation>O índice é todo o %1, ou só a primeira letra?</translation>
    </message>
</context>
<context>
    <name>lost-exponent</name>
    <message>
        <source>Has “%1” lost an exponent on its way?</source>
        <translation>“%1” perdeu um expoente pelo caminho?</translation>
    </message>
</context>
<context>
    <name>lower-bound</name>
    <message>
        <source>Put in the lower bound, %1.</source>
        <translation>Substitua o limite inferior, %1.</translation>
    </message>
</context>
<context>
    <name>lower-index</name>
    <message>
        <source>The number under the root is itself a power, so a lower root will do.</source>
        <translation>O número dentro da raiz é ele mesmo uma potência, logo basta uma raiz de índice menor.</translation>
    </message>
</context>
<context>
    <name>make-groups</name>
    <message>
        <source>Make two groups.</source>
        <translation>Forme dois grupos.</translation>
    </message>
</context>
<context>
    <name>make-real</name>
    <message>
        <source>Multiply the top and the bottom by %1, to make the denominator real.</source>
        <translation>Multiplique em cima e embaixo por %1, para tornar o denominador real.</translation>
    </message>
</context>
<context>
    <name>malformed-list</name>
    <message>
        <source>A list holds coefficients as in [1, 0, -4], pairs as in [(2, 1), (0, -4)], or terms as in [(3, [(x, 2)])].</source>
        <translation>Uma lista tem coeficientes como em [1, 0, -4], pares como em [(2, 1), (0, -4)] ou termos como em [(3, [(x, 2)])].</translation>
    </message>
</context>
<context>
    <name>malformed-number</name>
    <message>
        <source>The dots and commas in %1 do not make a number.</source>
        <translation>Os pontos e as vírgulas em %1 não formam um número.</translation>
    </message>
</context>
<context>
    <name>many-derivatives</name>
    <message>
        <source>A text can hold at most %1 derivatives and integrals.</source>
        <translation>Um texto pode ter no máximo %1 derivadas e integrais.</translation>
    </message>
</context>
<context>
    <name>markdown-power</name>
    <message>
        <source>A second ^ is read as the end of an exponent, as in Markdown.</source>
        <translation>Um segundo ^ é lido como o fim de um expoente, como no Markdown.</translation>
    </message>
</context>
<context>
    <name>may-split-further</name>
    <message>
        <source>A factor in several variables may split further. Name the roots to factor over, such as √2, i.</source>
        <translation>Um fator em várias variáveis talvez se decomponha mais. Indique as raízes com que fatorar, como √2, i.</translation>
    </message>
</context>
<context>
    <name>method-title</name>
    <message>
        <source>Factoring</source>
        <translation>Fatoração</translation>
    </message>
    <message>
        <source>Taking roots</source>
        <translation>Extrair raízes</translation>
    </message>
    <message>
        <source>Quadratic formula</source>
        <translation>Fórmula de Bhaskara</translation>
    </message>
    <message>
        <source>Completing the square</source>
        <translation>Completar o quadrado</translation>
    </message>
    <message>
        <source>Substitution</source>
        <translation>Substituição</translation>
    </message>
    <message>
        <source>Elimination</source>
        <translation>Adição</translation>
    </message>
    <message>
        <source>Squaring</source>
        <translation>Elevar ao quadrado</translation>
    </message>
    <message>
        <source>Multiplying through</source>
        <translation>Multiplicar em cima e embaixo</translation>
    </message>
    <message>
        <source>Using the reciprocal</source>
        <translation>Usar a inversa</translation>
    </message>
    <message>
        <source>Euclid&apos;s algorithm</source>
        <translation>Algoritmo de Euclides</translation>
    </message>
    <message>
        <source>Putting in values</source>
        <translation>Atribuir valores</translation>
    </message>
    <message>
        <source>Comparing coefficients</source>
        <translation>Igualar coeficientes</translation>
    </message>
    <message>
        <source>Multiplying out</source>
        <translation>Desenvolver</translation>
    </message>
    <message>
        <source>Power rule</source>
        <translation>Regra da potência</translation>
    </message>
    <message>
        <source>Product rule</source>
        <translation>Regra do produto</translation>
    </message>
    <message>
        <source>Quotient rule</source>
        <translation>Regra do quociente</translation>
    </message>
    <message>
        <source>Chain rule</source>
        <translation>Regra da cadeia</translation>
    </message>
</context>
<context>
    <name>minus-bracket</name>
    <message>
        <source>Remove the brackets. A minus in front of a bracket changes every sign in it.</source>
        <translation>Elimine os parênteses. Um menos antes dos parênteses troca todos os sinais de dentro.</translation>
    </message>
</context>
<context>
    <name>minus-into-bracket</name>
    <message>
        <source>Reverse the subtraction in one bracket, which changes the sign of the fraction.</source>
        <translation>Inverta a subtração de um parêntese, o que troca o sinal da fração.</translation>
    </message>
</context>
<context>
    <name>mismatched-bracket</name>
    <message>
        <source>The bracket %1 must be closed by %2.</source>
        <translation>O sinal %1 deve ser fechado com %2.</translation>
    </message>
</context>
<context>
    <name>misplaced-in-line</name>
    <message>
        <source>PolyCalc cannot follow the line here.</source>
        <translation>O PolyCalc não entende a linha neste ponto.</translation>
    </message>
</context>
<context>
    <name>misplaced-mod</name>
    <message>
        <source>mod takes a prime, and stands at the very end, as in x^2 + 1 mod 7.</source>
        <translation>mod leva um primo e fica bem no fim, como em x^2 + 1 mod 7.</translation>
    </message>
</context>
<context>
    <name>missing-argument</name>
    <message>
        <source>This command needs plain text between { and }.</source>
        <translation>Este comando precisa de texto simples entre { e }.</translation>
    </message>
</context>
<context>
    <name>mixed-number</name>
    <message>
        <source>Is %1 a mixed number, or a product?</source>
        <translation>%1 é um número misto ou um produto?</translation>
    </message>
</context>
<context>
    <name>mod-and-over</name>
    <message>
        <source>Work either modulo a prime or over other numbers, not both.</source>
        <translation>Trabalhe módulo um primo ou sobre outros números, mas não as duas coisas.</translation>
    </message>
</context>
<context>
    <name>move-and-simplify</name>
    <message>
        <source>Move every term to the left, and simplify.</source>
        <translation>Passe todos os termos para a esquerda e simplifique.</translation>
    </message>
</context>
<context>
    <name>move-left</name>
    <message>
        <source>Move every term to the left side, changing its sign.</source>
        <translation>Passe todos os termos para o primeiro membro, trocando o sinal.</translation>
    </message>
</context>
<context>
    <name>multiply-all</name>
    <message>
        <source>Multiply all three parts by %1.</source>
        <translation>Multiplique as três partes por %1.</translation>
    </message>
</context>
<context>
    <name>multiply-all-turning</name>
    <message>
        <source>Multiply all three parts by %1. That is negative, so reverse both inequality signs.</source>
        <translation>Multiplique as três partes por %1. É negativo, logo inverta as duas desigualdades.</translation>
    </message>
</context>
<context>
    <name>multiply-back</name>
    <message>
        <source>Multiply the divisor by %1.</source>
        <translation>Multiplique o divisor por %1.</translation>
    </message>
</context>
<context>
    <name>multiply-both</name>
    <message>
        <source>Multiply both sides by %1.</source>
        <translation>Multiplique os dois membros por %1.</translation>
    </message>
</context>
<context>
    <name>multiply-brackets</name>
    <message>
        <source>Multiply out the brackets.</source>
        <translation>Aplique a propriedade distributiva.</translation>
    </message>
</context>
<context>
    <name>multiply-factors</name>
    <message>
        <source>Multiply the numbers, and add the exponents of the same letter.</source>
        <translation>Multiplique os números e some os expoentes da mesma letra.</translation>
    </message>
</context>
<context>
    <name>multiply-fractions</name>
    <message>
        <source>Multiply the numerators, and multiply the denominators.</source>
        <translation>Multiplique os numeradores e multiplique os denominadores.</translation>
    </message>
</context>
<context>
    <name>multiply-inner-brackets</name>
    <message>
        <source>Multiply out the brackets, starting with the innermost.</source>
        <translation>Aplique a propriedade distributiva, começando pelos parênteses mais internos.</translation>
    </message>
</context>
<context>
    <name>multiply-numbers</name>
    <message>
        <source>Multiply.</source>
        <translation>Multiplique.</translation>
    </message>
</context>
<context>
    <name>multiply-out</name>
    <message>
        <source>Multiply out %1.</source>
        <translation>Desenvolva %1.</translation>
    </message>
</context>
<context>
    <name>multiply-out-and-combine</name>
    <message>
        <source>Multiply out, and combine the like terms.</source>
        <translation>Desenvolva e reduza os termos semelhantes.</translation>
    </message>
</context>
<context>
    <name>multiply-out-fraction</name>
    <message>
        <source>Multiply out the numerator and the denominator.</source>
        <translation>Desenvolva o numerador e o denominador.</translation>
    </message>
</context>
<context>
    <name>multiply-out-result</name>
    <message>
        <source>Multiply out.</source>
        <translation>Desenvolva.</translation>
    </message>
</context>
<context>
    <name>multiply-radical-terms</name>
    <message>
        <source>Multiply the numbers outside the roots, and multiply those under the roots.</source>
        <translation>Multiplique os números de fora das raízes, e multiplique os de dentro.</translation>
    </message>
</context>
<context>
    <name>multiply-summary</name>
    <message>
        <source>P times Q, multiplied out</source>
        <translation>P vezes Q, desenvolvido</translation>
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
        <translation>Multiplique em cima e embaixo por %1, o mínimo denominador comum das frações pequenas.</translation>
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
        <translation>Multiplique os dois membros por %1. É negativo, logo inverta a desigualdade.</translation>
    </message>
</context>
<context>
    <name>name-applied</name>
    <message>
        <source>In %1 the bracket is put in, not multiplied. Write * for a product.</source>
        <translation>Em %1 o que está entre parênteses é substituído, não multiplicado. Escreva * para um produto.</translation>
    </message>
</context>
<context>
    <name>name-arguments</name>
    <message>
        <source>%1 takes as many values as it has variables: %2.</source>
        <translation>%1 recebe tantos valores quantas variáveis tem: %2.</translation>
    </message>
</context>
<context>
    <name>name-in-use</name>
    <message>
        <source>%2 is defined in terms of %1. Change or remove %2 first.</source>
        <translation>%2 é definido a partir de %1. Mude ou remova %2 primeiro.</translation>
    </message>
</context>
<context>
    <name>name-times-bracket</name>
    <message>
        <source>%1 is multiplied by the bracket. To put values in, leave out the space.</source>
        <translation>%1 é multiplicado pelos parênteses. Para substituir valores, tire o espaço.</translation>
    </message>
</context>
<context>
    <name>needless-restriction</name>
    <message>
        <source>No denominator is 0 there.</source>
        <translation>Aí nenhum denominador é 0.</translation>
    </message>
</context>
<context>
    <name>needs-logarithm</name>
    <message>
        <source>This integral needs a logarithm, which PolyCalc does not have. To do it by hand, start with partial fractions.</source>
        <translation>Esta integral precisa de um logaritmo, que o PolyCalc não tem. Para fazê-la à mão, comece pelas frações parciais.</translation>
    </message>
    <message>
        <source>This integral needs a logarithm or an arctangent, which PolyCalc does not have. To do it by hand, start with partial fractions.</source>
        <translation>Esta integral precisa de um logaritmo ou de um arco tangente, que o PolyCalc não tem. Para fazê-la à mão, comece pelas frações parciais.</translation>
    </message>
</context>
<context>
    <name>needs-polynomial</name>
    <message>
        <source>This operation needs a polynomial, with no variable in a denominator.</source>
        <translation>Esta operação precisa de um polinômio, sem variável em denominador.</translation>
    </message>
</context>
<context>
    <name>needs-real</name>
    <message>
        <source>An inequality, and a root or an absolute value of an unknown, need real numbers.</source>
        <translation>Uma inequação, e uma raiz ou um módulo de uma incógnita, precisam de números reais.</translation>
    </message>
</context>
<context>
    <name>negative-discriminant</name>
    <message>
        <source>The discriminant is negative, and a negative number has no real square root.</source>
        <translation>O discriminante é negativo, e um número negativo não tem raiz quadrada real.</translation>
    </message>
</context>
<context>
    <name>negative-exponent</name>
    <message>
        <source>A negative exponent means one over the power.</source>
        <translation>Um expoente negativo significa um sobre a potência.</translation>
    </message>
</context>
<context>
    <name>negative-odd-root</name>
    <message>
        <source>An odd root of a negative number is negative.</source>
        <translation>Uma raiz ímpar de um número negativo é negativa.</translation>
    </message>
</context>
<context>
    <name>negative-power</name>
    <message>
        <source>A negative power of a variable is not a polynomial.</source>
        <translation>Uma potência negativa de uma variável não é um polinômio.</translation>
    </message>
</context>
<context>
    <name>negative-square-root</name>
    <message>
        <source>Write the square root of a negative number with %1, which is %2.</source>
        <translation>Escreva a raiz quadrada de um número negativo com %1, que é %2.</translation>
    </message>
</context>
<context>
    <name>nest</name>
    <message>
        <source>Take %1 out of all terms that have it, and do the same again inside each bracket.</source>
        <translation>Ponha %1 em evidência em todos os termos que o têm, e repita dentro dos parênteses.</translation>
    </message>
</context>
<context>
    <name>never-true</name>
    <message>
        <source>This is false, whatever %1 is.</source>
        <translation>Isto é falso, qualquer que seja %1.</translation>
    </message>
</context>
<context>
    <name>new-equation</name>
    <message>
        <source>This is read as a new equation to solve.</source>
        <translation>Isto é lido como uma nova equação a resolver.</translation>
    </message>
</context>
<context>
    <name>newer-file</name>
    <message>
        <source>It was written by a newer version of PolyCalc.</source>
        <translation>Foi escrito por uma versão mais nova do PolyCalc.</translation>
    </message>
</context>
<context>
    <name>next-unknown</name>
    <message>
        <source>With what is known, %1 becomes %2. Solve that.</source>
        <translation>Com o que já se sabe, %1 fica %2. Resolva-a.</translation>
    </message>
</context>
<context>
    <name>no-answer-yet</name>
    <message>
        <source>ans is the last result that was committed with Enter or a button, and there is none yet.</source>
        <translation>ans é o último resultado confirmado com Enter ou com um botão, e ainda não há nenhum.</translation>
    </message>
</context>
<context>
    <name>no-denominator</name>
    <message>
        <source>No variable is left in a denominator, so there is nothing to split.</source>
        <translation>Não sobra variável em denominador, então não há nada a decompor.</translation>
    </message>
</context>
<context>
    <name>no-formula</name>
    <message>
        <source>With other letters in it, P must have degree 1 or 2 in %1 to be solved, but has degree %2.</source>
        <translation>Com outras letras, P deve ter grau 1 ou 2 em %1 para ser resolvido, mas tem grau %2.</translation>
    </message>
</context>
<context>
    <name>no-freedom</name>
    <message>
        <source>There are only as many points as coefficients, so the curve passes through them all, and the residuals have no standard deviation.</source>
        <translation>Há apenas tantos pontos quanto coeficientes, então a curva passa por todos e os resíduos não têm desvio padrão.</translation>
    </message>
</context>
<context>
    <name>no-general-formula</name>
    <message>
        <source>PolyCalc has no formula for %1 here. Put in numbers for the other letters.</source>
        <translation>O PolyCalc não tem aqui uma fórmula para %1. Ponha números no lugar das outras letras.</translation>
    </message>
</context>
<context>
    <name>no-lines</name>
    <message>
        <source>Give the lines of the working to check.</source>
        <translation>Dê as linhas da resolução a conferir.</translation>
    </message>
</context>
<context>
    <name>no-method</name>
    <message>
        <source>PolyCalc calculated this with exact arithmetic. With these numbers it has no steps to show for it.</source>
        <translation>O PolyCalc calculou isto com aritmética exata. Com estes números, não tem passos para mostrar.</translation>
    </message>
</context>
<context>
    <name>no-number-in-cell</name>
    <message>
        <source>“%3” in row %1, column %2 is no number.</source>
        <translation>“%3”, na linha %1, coluna %2, não é um número.</translation>
    </message>
</context>
<context>
    <name>no-overlap</name>
    <message>
        <source>No number satisfies all the parts at once.</source>
        <translation>Nenhum número satisfaz todas as partes ao mesmo tempo.</translation>
    </message>
</context>
<context>
    <name>no-plot-modulo</name>
    <message>
        <source>Modulo a prime there is no curve to plot.</source>
        <translation>Módulo um primo não há curva para desenhar.</translation>
    </message>
</context>
<context>
    <name>no-points</name>
    <message>
        <source>Type points, as in (0, 1), (1, 3), or paste two columns.</source>
        <translation>Digite pontos, como (0, 1), (1, 3), ou cole duas colunas.</translation>
    </message>
</context>
<context>
    <name>no-points-near</name>
    <message>
        <source>No point near the origin satisfies this equation.</source>
        <translation>Nenhum ponto perto da origem satisfaz esta equação.</translation>
    </message>
</context>
<context>
    <name>no-pole-between</name>
    <message>
        <source>This holds if %1 is never 0 between the bounds.</source>
        <translation>Isto vale se %1 nunca for 0 entre os limites.</translation>
    </message>
</context>
<context>
    <name>no-r-squared</name>
    <message>
        <source>All points have the same height, so R² has no value.</source>
        <translation>Todos os pontos têm a mesma altura, então R² não tem valor.</translation>
    </message>
</context>
<context>
    <name>no-real-roots</name>
    <message>
        <source>There are no real roots.</source>
        <translation>Não há raízes reais.</translation>
    </message>
</context>
<context>
    <name>no-real-solution</name>
    <message>
        <source>There is no real solution.</source>
        <translation>Não há solução real.</translation>
    </message>
</context>
<context>
    <name>no-real-zero</name>
    <message>
        <source>%1 has no real solution.</source>
        <translation>%1 não tem solução real.</translation>
    </message>
</context>
<context>
    <name>no-root-without-value</name>
    <message>
        <source>This makes a denominator 0, so it is not a root.</source>
        <translation>Isto anula um denominador, logo não é uma raiz.</translation>
    </message>
</context>
<context>
    <name>no-roots</name>
    <message>
        <source>There are no roots: this is never 0.</source>
        <translation>Não há raízes: isto nunca é 0.</translation>
    </message>
</context>
<context>
    <name>no-roots-to-plot</name>
    <message>
        <source>There are no roots to show.</source>
        <translation>Não há raízes para mostrar.</translation>
    </message>
</context>
<context>
    <name>no-shared-factor</name>
    <message>
        <source>They share no factor that has a variable.</source>
        <translation>Eles não têm em comum nenhum fator com variável.</translation>
    </message>
</context>
<context>
    <name>no-solution-at-all</name>
    <message>
        <source>There is no solution.</source>
        <translation>Não há solução.</translation>
    </message>
</context>
<context>
    <name>no-statement</name>
    <message>
        <source>%1 is no equation or inequality. To solve for a letter, choose it as the variable.</source>
        <translation>%1 não é uma equação nem uma inequação. Para isolar uma letra, escolha-a como variável.</translation>
    </message>
</context>
<context>
    <name>no-such-column</name>
    <message>
        <source>The table has no single column or row called “%1”.</source>
        <translation>A tabela não tem uma única coluna ou linha chamada “%1”.</translation>
    </message>
</context>
<context>
    <name>no-topic</name>
    <message>
        <source>No topic is like that calculation. Choose one from the list.</source>
        <translation>Nenhum tema se parece com esse cálculo. Escolha um da lista.</translation>
    </message>
</context>
<context>
    <name>no-value-there</name>
    <message>
        <source>P divides by zero there, so it has no value.</source>
        <translation>Aí P divide por zero, então não tem valor.</translation>
    </message>
</context>
<context>
    <name>no-values</name>
    <message>
        <source>Give a value to put in, such as %1 = 2.</source>
        <translation>Dê um valor para substituir, como %1 = 2.</translation>
    </message>
</context>
<context>
    <name>no-worker</name>
    <message>
        <source>PolyCalc calculates with the program %1, which could not be started.</source>
        <translation>O PolyCalc calcula com o programa %1, que não pôde ser iniciado.</translation>
    </message>
</context>
<context>
    <name>no-working</name>
    <message>
        <source>This is too large to work by hand. PolyCalc calculated it with exact arithmetic, and has no steps to show.</source>
        <translation>Isto é grande demais para fazer à mão. O PolyCalc calculou com aritmética exata e não tem passos para mostrar.</translation>
    </message>
</context>
<context>
    <name>none-excluded</name>
    <message>
        <source>No denominator becomes 0, so there is nothing to reject.</source>
        <translation>Nenhum denominador se anula, logo não há nada a descartar.</translation>
    </message>
</context>
<context>
    <name>nonzero-coefficient</name>
    <message>
        <source>This holds for %1 ≠ 0.</source>
        <translation>Isto vale para %1 ≠ 0.</translation>
    </message>
</context>
<context>
    <name>normal-equations</name>
    <message>
        <source>The sum of squares is least where its derivative by each coefficient is 0. That gives the normal equations.</source>
        <translation>A soma dos quadrados é mínima onde sua derivada em relação a cada coeficiente é 0. Isso dá as equações normais.</translation>
    </message>
</context>
<context>
    <name>normal-equations-filled</name>
    <message>
        <source>Put in the sums, and %1 for the number of points n.</source>
        <translation>Substitua as somas, e ponha %1 como número de pontos n.</translation>
    </message>
</context>
<context>
    <name>normalize-summary</name>
    <message>
        <source>P multiplied out, collected and cancelled</source>
        <translation>P desenvolvido, reduzido e simplificado</translation>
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
        <translation>“%1” não é um número.</translation>
    </message>
</context>
<context>
    <name>not-a-point</name>
    <message>
        <source>A point is two numbers, x and y, as in (1, 3). Put ; between them if they have decimal commas.</source>
        <translation>Um ponto são dois números, x e y, como em (1, 3). Ponha ; entre eles se tiverem vírgula decimal.</translation>
    </message>
</context>
<context>
    <name>not-a-value</name>
    <message>
        <source>A point or a list cannot stand here.</source>
        <translation>Aqui não pode ficar um ponto nem uma lista.</translation>
    </message>
</context>
<context>
    <name>not-a-variable</name>
    <message>
        <source>“%1” is not a variable.</source>
        <translation>“%1” não é uma variável.</translation>
    </message>
</context>
<context>
    <name>not-an-angle</name>
    <message>
        <source>cos and sin take only a fraction of π, as in cos(2π/7).</source>
        <translation>cos e sen só aceitam uma fração de π, como em cos(2π/7).</translation>
    </message>
</context>
<context>
    <name>not-equal-above</name>
    <message>
        <source>This is not equal to the line above.</source>
        <translation>Isto não é igual à linha anterior.</translation>
    </message>
</context>
<context>
    <name>not-finite</name>
    <message>
        <source>These equations do not come down to single points. PolyCalc cannot list a curve or a surface of solutions: add an equation, or solve for one letter.</source>
        <translation>Estas equações não se reduzem a pontos isolados. O PolyCalc não pode listar uma curva ou uma superfície de soluções: acrescente uma equação, ou isole uma só letra.</translation>
    </message>
</context>
<context>
    <name>not-infinite</name>
    <message>
        <source>The system does not have infinitely many solutions.</source>
        <translation>O sistema não tem infinitas soluções.</translation>
    </message>
</context>
<context>
    <name>not-modulo</name>
    <message>
        <source>This operation does not work modulo a prime.</source>
        <translation>Esta operação não funciona módulo um primo.</translation>
    </message>
</context>
<context>
    <name>not-prime</name>
    <message>
        <source>The modulus must be a prime, such as 2, 3, 5 or 7, and %1 is not.</source>
        <translation>O módulo deve ser um primo, como 2, 3, 5 ou 7, e %1 não é.</translation>
    </message>
</context>
<context>
    <name>not-quadratic</name>
    <message>
        <source>Completing the square needs a polynomial of degree 2 in %1.</source>
        <translation>Para completar o quadrado é preciso um polinômio de grau 2 em %1.</translation>
    </message>
</context>
<context>
    <name>not-real</name>
    <message>
        <source>This has coefficients that are not real. Choose the complex numbers.</source>
        <translation>Isto tem coeficientes que não são reais. Escolha os números complexos.</translation>
    </message>
</context>
<context>
    <name>not-real-to-plot</name>
    <message>
        <source>A curve needs real coefficients.</source>
        <translation>Uma curva precisa de coeficientes reais.</translation>
    </message>
</context>
<context>
    <name>not-text</name>
    <message>
        <source>This is no text file. Save it as plain text first.</source>
        <translation>Isto não é um arquivo de texto. Salve-o primeiro como texto simples.</translation>
    </message>
</context>
<context>
    <name>nothing-after</name>
    <message>
        <source>Something is missing after %1.</source>
        <translation>Falta algo depois de %1.</translation>
    </message>
</context>
<context>
    <name>nothing-apart</name>
    <message>
        <source>This does not split into simpler fractions over the rational numbers.</source>
        <translation>Isto não se decompõe em frações mais simples nos números racionais.</translation>
    </message>
</context>
<context>
    <name>nothing-apart-here</name>
    <message>
        <source>With these numbers, this does not split into simpler fractions.</source>
        <translation>Com estes números, isto não se decompõe em frações mais simples.</translation>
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
        <translation>Falta algo entre %1 e %2.</translation>
    </message>
</context>
<context>
    <name>nothing-to-factor</name>
    <message>
        <source>The terms have no common factor, and this does not factor any further.</source>
        <translation>Os termos não têm fator comum, e isto não se fatora mais.</translation>
    </message>
</context>
<context>
    <name>nothing-to-put-in</name>
    <message>
        <source>There is no variable to put a value in for.</source>
        <translation>Não há variável para substituir.</translation>
    </message>
</context>
<context>
    <name>nth-roots</name>
    <message>
        <source>The solutions are the %1 complex roots of %2. They lie evenly spaced on a circle round 0.</source>
        <translation>As soluções são as %1 raízes complexas de %2. Ficam igualmente espaçadas numa circunferência com centro em 0.</translation>
    </message>
</context>
<context>
    <name>number-in-formula</name>
    <message>
        <source>“%1” is read as a part of the formula, not as the number of an exercise.</source>
        <translation>“%1” é lido como parte da fórmula, não como o número de um exercício.</translation>
    </message>
</context>
<context>
    <name>number-or-formula</name>
    <message>
        <source>Is “%1” the number of the exercise, or a part of the formula?</source>
        <translation>“%1” é o número do exercício ou uma parte da fórmula?</translation>
    </message>
</context>
<context>
    <name>number-wanted</name>
    <message>
        <source>Type a number between −10⁸ and 10⁸.</source>
        <translation>Digite um número entre −10⁸ e 10⁸.</translation>
    </message>
</context>
<context>
    <name>numbers-false</name>
    <message>
        <source>This is false.</source>
        <translation>Isto é falso.</translation>
    </message>
</context>
<context>
    <name>numerator-differs</name>
    <message>
        <source>Over the denominator %1, this line has %2 on top, and the line above has %3.</source>
        <translation>Sobre o denominador %1, esta linha tem em cima %2, e a anterior tem %3.</translation>
    </message>
</context>
<context>
    <name>numeric-roots</name>
    <message>
        <source>No school method solves %1. PolyCalc finds its solutions as decimals, and proves that every digit is right.</source>
        <translation>Nenhum método escolar resolve %1. O PolyCalc encontra as soluções em decimais e prova que cada algarismo está certo.</translation>
    </message>
</context>
<context>
    <name>odd-complex-root</name>
    <message>
        <source>Of a number that is not real, PolyCalc takes only square roots.</source>
        <translation>De um número não real, o PolyCalc só extrai raízes quadradas.</translation>
    </message>
</context>
<context>
    <name>omitted</name>
    <message>
        <source>“%1” is no part of the formula, and is left out.</source>
        <translation>“%1” não faz parte da fórmula e é omitido.</translation>
    </message>
</context>
<context>
    <name>one-bound</name>
    <message>
        <source>A definite integral needs both bounds: from and to.</source>
        <translation>Uma integral definida precisa dos dois limites.</translation>
    </message>
</context>
<context>
    <name>one-fraction</name>
    <message>
        <source>Write %1 as one fraction.</source>
        <translation>Escreva %1 como uma só fração.</translation>
    </message>
</context>
<context>
    <name>one-method</name>
    <message>
        <source>There is no choice of method here.</source>
        <translation>Aqui não há métodos para escolher.</translation>
    </message>
</context>
<context>
    <name>one-operand</name>
    <message>
        <source>%1 takes one operand, but got %2.</source>
        <translation>%1 recebe um operando, mas recebeu %2.</translation>
    </message>
</context>
<context>
    <name>one-sign</name>
    <message>
        <source>So the sign never changes. Test one number to find it: %1.</source>
        <translation>Logo, o sinal nunca muda. Teste um número para saber qual é: %1.</translation>
    </message>
</context>
<context>
    <name>one-unknown-row</name>
    <message>
        <source>One equation has only one unknown. Start with it.</source>
        <translation>Uma equação tem só uma incógnita. Comece por ela.</translation>
    </message>
</context>
<context>
    <name>only-add</name>
    <message>
        <source>Add.</source>
        <translation>Some.</translation>
    </message>
</context>
<context>
    <name>only-subtract</name>
    <message>
        <source>Subtract.</source>
        <translation>Subtraia.</translation>
    </message>
</context>
<context>
    <name>only-words</name>
    <message>
        <source>This line has no mathematics to check.</source>
        <translation>Esta linha não tem matemática a conferir.</translation>
    </message>
</context>
<context>
    <name>other-method</name>
    <message>
        <source>The method “%1” does not apply here. These do: %2.</source>
        <translation>O método “%1” não se aplica aqui. Estes se aplicam: %2.</translation>
    </message>
</context>
<context>
    <name>other-operation</name>
    <message>
        <source>The text asks for another operation. The chosen one is done.</source>
        <translation>O texto pede outra operação. É feita a escolhida.</translation>
    </message>
</context>
<context>
    <name>over-budget</name>
    <message>
        <source>This is too large to work out at once.</source>
        <translation>Isto é grande demais para ser calculado de imediato.</translation>
    </message>
</context>
<context>
    <name>p-is-first</name>
    <message>
        <source>P stands for the first operand.</source>
        <translation>P representa o primeiro operando.</translation>
    </message>
</context>
<context>
    <name>p-unread</name>
    <message>
        <source>P stands for the field P, which has no polynomial in it yet.</source>
        <translation>P representa o campo P, que ainda não tem um polinômio.</translation>
    </message>
</context>
<context>
    <name>pair-list</name>
    <message>
        <source>The list is read as (degree, coefficient) pairs in x.</source>
        <translation>A lista é lida como pares (grau, coeficiente) em x.</translation>
    </message>
</context>
<context>
    <name>partner</name>
    <message>
        <source>For %1, solve %2.</source>
        <translation>Para %1, resolva %2.</translation>
    </message>
</context>
<context>
    <name>partner-none</name>
    <message>
        <source>For %1, %2 has no solution.</source>
        <translation>Para %1, %2 não tem solução.</translation>
    </message>
</context>
<context>
    <name>percent</name>
    <message>
        <source>A polynomial has no remainders or percentages (%1). Write 5% as 0.05.</source>
        <translation>Um polinômio não tem restos nem porcentagens (%1). Escreva 5% como 0.05.</translation>
    </message>
</context>
<context>
    <name>perfect-cube</name>
    <message>
        <source>So this is a perfect cube: %1.</source>
        <translation>Então é um cubo perfeito: %1.</translation>
    </message>
</context>
<context>
    <name>perfect-square</name>
    <message>
        <source>So this is a perfect square: %1.</source>
        <translation>Então é um trinômio quadrado perfeito: %1.</translation>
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
        <translation>Isto é lido como um trecho da reta a estudar.</translation>
    </message>
</context>
<context>
    <name>plain-i</name>
    <message>
        <source>%1 is an ordinary variable here. The option “imaginary” makes it the imaginary unit.</source>
        <translation>Aqui %1 é uma variável comum. A opção “imaginary” a torna a unidade imaginária.</translation>
    </message>
</context>
<context>
    <name>plain-sign-chart</name>
    <message>
        <source>Make a chart of the signs.</source>
        <translation>Faça um quadro de sinais.</translation>
    </message>
</context>
<context>
    <name>plus-bracket</name>
    <message>
        <source>Remove the brackets. With no minus in front, no sign changes.</source>
        <translation>Elimine os parênteses. Sem um menos na frente, nenhum sinal muda.</translation>
    </message>
</context>
<context>
    <name>plus-minus</name>
    <message>
        <source>%1 stands for two calculations. Which one do you want?</source>
        <translation>%1 representa dois cálculos. Qual você quer?</translation>
    </message>
</context>
<context>
    <name>point-count</name>
    <message>
        <source>There are %1 points.</source>
        <translation>Há %1 pontos.</translation>
    </message>
</context>
<context>
    <name>points-fit</name>
    <message>
        <source>Putting each point in shows that it fits.</source>
        <translation>Substituir cada ponto mostra que ele se ajusta.</translation>
    </message>
</context>
<context>
    <name>points-given</name>
    <message>
        <source>These are points, not a polynomial.</source>
        <translation>Isto são pontos, não um polinômio.</translation>
    </message>
</context>
<context>
    <name>polycalc::CheckPanel</name>
    <message>
        <source>Verdicts</source>
        <translation>Correção</translation>
    </message>
    <message>
        <source>Your working</source>
        <translation>A sua resolução</translation>
    </message>
    <message>
        <source>Type the exercise, then your own working, one line at a time.</source>
        <translation>Digite o exercício e depois a sua resolução, linha a linha.</translation>
    </message>
    <message>
        <source>Start from P</source>
        <translation>Começar com P</translation>
    </message>
    <message>
        <source>Write as you would on paper. Each further line gets a tick if it is right, and a cross if it is wrong. A line that PolyCalc cannot follow is not checked.</source>
        <translation>Escreva como no papel. Cada linha seguinte recebe um visto se está certa, e um X se está errada. Uma linha que o PolyCalc não entende fica sem conferir.</translation>
    </message>
</context>
<context>
    <name>polycalc::DetailsPanel</name>
    <message>
        <source>Details: tree diagram</source>
        <translation>Detalhes: diagrama de árvore</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Details of %1</source>
        <translation>Detalhes de %1</translation>
    </message>
    <message>
        <source>Details: %1</source>
        <translation>Detalhes: %1</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Detalhes</translation>
    </message>
    <message>
        <source>The degree, the terms and other forms of your polynomial will appear here.</source>
        <translation>O grau, os termos e outras formas do seu polinômio aparecerão aqui.</translation>
    </message>
    <message>
        <source>This is too large for all details to follow the typing. Calculate ▸ Details gives each of them.</source>
        <translation>É grande demais para que todos os detalhes acompanhem a digitação. Calcular ▸ Detalhes dá cada um deles.</translation>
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
        <translation>Arquivo do PolyCalc</translation>
    </message>
    <message>
        <source>The file defines these names differently: %1.</source>
        <translation>O arquivo define de outro modo estes nomes: %1.</translation>
    </message>
    <message>
        <source>Take the File&apos;s</source>
        <translation>Usar os do arquivo</translation>
    </message>
    <message>
        <source>Keep Mine</source>
        <translation>Manter os meus</translation>
    </message>
    <message>
        <source>%1 could not be opened.</source>
        <translation>Não foi possível abrir %1.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Salvar</translation>
    </message>
    <message>
        <source>calculations</source>
        <translation>calculos</translation>
    </message>
    <message>
        <source>%1 could not be saved.</source>
        <translation>Não foi possível salvar %1.</translation>
    </message>
    <message>
        <source>Opening the file…</source>
        <translation>Abrindo o arquivo…</translation>
    </message>
    <message>
        <source>Saving the file…</source>
        <translation>Salvando o arquivo…</translation>
    </message>
    <message>
        <source>Entries in %1 that cannot be read: %2.</source>
        <translation>Entradas de %1 que não podem ser lidas: %2.</translation>
    </message>
    <message>
        <source>They are damaged, or need a newer version of PolyCalc. Saving keeps them in the file.</source>
        <translation>Estão danificadas ou precisam de uma versão mais nova do PolyCalc. Ao salvar, elas ficam no arquivo.</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Sair</translation>
    </message>
    <message>
        <source>The history cannot be written, so some of your work is kept nowhere.</source>
        <translation>Não é possível gravar o histórico, por isso parte do seu trabalho não está salva em lugar nenhum.</translation>
    </message>
    <message>
        <source>Save it to a file before you quit?</source>
        <translation>Quer salvá-la em um arquivo antes de sair?</translation>
    </message>
    <message>
        <source>A file does not hold the text in Check my work. Copy that first, if you need it.</source>
        <translation>Um arquivo não guarda o texto de Conferir meu cálculo. Copie-o antes, se precisar dele.</translation>
    </message>
    <message>
        <source>&amp;Quit Without Saving</source>
        <translation>Sai&amp;r sem salvar</translation>
    </message>
    <message>
        <source>Table of points</source>
        <translation>Tabela de pontos</translation>
    </message>
</context>
<context>
    <name>polycalc::Examples</name>
    <message>
        <source>Example: %1 %2</source>
        <translation>Exemplo: %1 %2</translation>
    </message>
</context>
<context>
    <name>polycalc::ExpressionField</name>
    <message>
        <source>%1 is not a text file.</source>
        <translation>%1 não é um arquivo de texto.</translation>
    </message>
</context>
<context>
    <name>polycalc::FaultView</name>
    <message>
        <source>Change to %1</source>
        <translation>Mudar para %1</translation>
    </message>
</context>
<context>
    <name>polycalc::Files</name>
    <message>
        <source>%1 could not be written: %2</source>
        <translation>Não foi possível gravar %1: %2</translation>
    </message>
    <message>
        <source>%1 exists already. Do you want to replace it?</source>
        <translation>%1 já existe. Quer substituí-lo?</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>&amp;Substituir</translation>
    </message>
</context>
<context>
    <name>polycalc::Help</name>
    <message>
        <source>Notation</source>
        <translation>Notação</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Teclas</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Ação</translation>
    </message>
    <message>
        <source>Run the chosen operation, and keep it in the history</source>
        <translation>Fazer a operação escolhida e guardá-la no histórico</translation>
    </message>
    <message>
        <source>Bring back earlier input</source>
        <translation>Recuperar uma entrada anterior</translation>
    </message>
    <message>
        <source>Go to a tab</source>
        <translation>Ir para uma aba</translation>
    </message>
    <message>
        <source>Shortcuts</source>
        <translation>Atalhos</translation>
    </message>
    <message>
        <source>About PolyCalc</source>
        <translation>Sobre o PolyCalc</translation>
    </message>
    <message>
        <source>PolyCalc %1</source>
        <translation>PolyCalc %1</translation>
    </message>
    <message>
        <source>An exact calculator for polynomials, under the MIT licence. It is built on:</source>
        <translation>Uma calculadora exata de polinômios, sob a licença MIT. Ela usa:</translation>
    </message>
    <message>
        <source>notation.md</source>
        <extracomment>The page in this language, which lies beside the translations.</extracomment>
        <translation>notation_pt.md</translation>
    </message>
    <message>
        <source>In Practice: a hint, the solution, the next problem</source>
        <translation>Em Prática: uma dica, a solução, o próximo problema</translation>
    </message>
</context>
<context>
    <name>polycalc::HistoryModel</name>
    <message>
        <source>no roots</source>
        <translation>sem raízes</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sim</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Não</translation>
    </message>
    <message>
        <source>remainder</source>
        <translation>resto</translation>
    </message>
    <message>
        <source>%1 in %2:</source>
        <translation>%1 em %2:</translation>
    </message>
    <message>
        <source>%1 for %2:</source>
        <translation>%1 para %2:</translation>
    </message>
    <message>
        <source>no solution</source>
        <translation>sem solução</translation>
    </message>
</context>
<context>
    <name>polycalc::HistoryPanel</name>
    <message>
        <source>Delete</source>
        <translation>Excluir</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Limpar</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Desfazer</translation>
    </message>
    <message>
        <source>Undo the deletion</source>
        <translation>Desfazer a exclusão</translation>
    </message>
    <message>
        <source>Search the history</source>
        <translation>Buscar no histórico</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Histórico</translation>
    </message>
    <message>
        <source>New calculations are not kept.</source>
        <translation>Os cálculos novos não são guardados.</translation>
    </message>
    <message>
        <source>Nothing matches.</source>
        <translation>Nada encontrado.</translation>
    </message>
    <message>
        <source>Press Enter or an operation&apos;s button to keep a calculation here.</source>
        <translation>Pressione Enter ou o botão de uma operação para guardar um cálculo aqui.</translation>
    </message>
    <message>
        <source>Entries that cannot be read: %1. They stay in the file.</source>
        <translation>Entradas que não podem ser lidas: %1. Elas continuam no arquivo.</translation>
    </message>
    <message>
        <source>&amp;Open</source>
        <translation>&amp;Abrir</translation>
    </message>
    <message>
        <source>&amp;Copy the Input</source>
        <translation>&amp;Copiar a entrada</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Excluir</translation>
    </message>
    <message>
        <source>&amp;Worksheet or Print…</source>
        <translation>Folha de exercícios ou &amp;imprimir…</translation>
    </message>
</context>
<context>
    <name>polycalc::HistoryPicker</name>
    <message>
        <source>Problems from the history</source>
        <translation>Exercícios do histórico</translation>
    </message>
</context>
<context>
    <name>polycalc::Keypad</name>
    <message>
        <source>Comma</source>
        <translation>Vírgula</translation>
    </message>
    <message>
        <source>Equals</source>
        <translation>Igual</translation>
    </message>
    <message>
        <source>Move left</source>
        <translation>Mover para a esquerda</translation>
    </message>
    <message>
        <source>Move right</source>
        <translation>Mover para a direita</translation>
    </message>
    <message>
        <source>Delete backward</source>
        <translation>Apagar para trás</translation>
    </message>
    <message>
        <source>Plus</source>
        <translation>Mais</translation>
    </message>
    <message>
        <source>Minus</source>
        <translation>Menos</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>Vezes</translation>
    </message>
    <message>
        <source>Over</source>
        <translation>Sobre</translation>
    </message>
    <message>
        <source>Squared</source>
        <translation>Ao quadrado</translation>
    </message>
    <message>
        <source>Cubed</source>
        <translation>Ao cubo</translation>
    </message>
    <message>
        <source>To the power</source>
        <translation>Elevado a</translation>
    </message>
    <message>
        <source>Open bracket</source>
        <translation>Abrir parênteses</translation>
    </message>
    <message>
        <source>Close bracket</source>
        <translation>Fechar parênteses</translation>
    </message>
    <message>
        <source>AC</source>
        <translation>AC</translation>
    </message>
    <message>
        <source>Clear the field</source>
        <translation>Limpar o campo</translation>
    </message>
    <message>
        <source>Imaginary unit</source>
        <translation>Unidade imaginária</translation>
    </message>
    <message>
        <source>Square root</source>
        <translation>Raiz quadrada</translation>
    </message>
    <message>
        <source>Less than</source>
        <translation>Menor que</translation>
    </message>
    <message>
        <source>Greater than</source>
        <translation>Maior que</translation>
    </message>
    <message>
        <source>Absolute value bar</source>
        <translation>Barra de módulo</translation>
    </message>
    <message>
        <source>New line</source>
        <translation>Nova linha</translation>
    </message>
</context>
<context>
    <name>polycalc::MainWindow</name>
    <message>
        <source>Border of the history</source>
        <translation>Borda do histórico</translation>
    </message>
    <message>
        <source>Stop presenting</source>
        <translation>Parar de apresentar</translation>
    </message>
    <message>
        <source>Another like this</source>
        <translation>Outro parecido</translation>
    </message>
    <message>
        <source>Practise on a problem of the same kind</source>
        <translation>Pratique com um problema do mesmo tipo</translation>
    </message>
</context>
<context>
    <name>polycalc::MathView</name>
    <message>
        <source>A very long expression</source>
        <translation>Uma expressão muito longa</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>Selecionar &amp;tudo</translation>
    </message>
</context>
<context>
    <name>polycalc::Menus</name>
    <message>
        <source>Menu bar</source>
        <translation>Barra de menus</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Arquivo</translation>
    </message>
    <message>
        <source>&amp;New Calculation</source>
        <translation>&amp;Novo cálculo</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Abrir &amp;recente</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Salvar</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Salvar &amp;como…</translation>
    </message>
    <message>
        <source>&amp;Keep a History</source>
        <translation>Manter um &amp;histórico</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>Sa&amp;ir</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Desfazer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Refazer</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Rec&amp;ortar</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>Co&amp;lar</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>Selecionar &amp;tudo</translation>
    </message>
    <message>
        <source>Copy Result as Te&amp;xt</source>
        <translation>Copiar o resultado como te&amp;xto</translation>
    </message>
    <message>
        <source>C&amp;opy Result As</source>
        <translation>Copiar o resultado co&amp;mo</translation>
    </message>
    <message>
        <source>Us&amp;e Result as P</source>
        <translation>&amp;Usar o resultado como P</translation>
    </message>
    <message>
        <source>Use Result as &amp;Q</source>
        <translation>Usar o resultado como &amp;Q</translation>
    </message>
    <message>
        <source>&amp;Swap P and Q</source>
        <translation>Trocar &amp;P e Q</translation>
    </message>
    <message>
        <source>&amp;Name the Result…</source>
        <translation>Dar &amp;nome ao resultado…</translation>
    </message>
    <message>
        <source>Search the &amp;History</source>
        <translation>Buscar no &amp;histórico</translation>
    </message>
    <message>
        <source>&amp;Calculate</source>
        <translation>&amp;Calcular</translation>
    </message>
    <message>
        <source>&amp;More</source>
        <translation>&amp;Mais</translation>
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
        <translation>&amp;Histórico e nomes</translation>
    </message>
    <message>
        <source>Fractions as &amp;Decimals</source>
        <translation>Frações como &amp;decimais</translation>
    </message>
    <message>
        <source>&amp;Highest Degree First</source>
        <translation>&amp;Maior grau primeiro</translation>
    </message>
    <message>
        <source>&amp;Lowest Degree First</source>
        <translation>Me&amp;nor grau primeiro</translation>
    </message>
    <message>
        <source>&amp;Alphabetical Order</source>
        <translation>Ordem &amp;alfabética</translation>
    </message>
    <message>
        <source>La&amp;rger Mathematics</source>
        <translation>Matemática mai&amp;or</translation>
    </message>
    <message>
        <source>&amp;Smaller Mathematics</source>
        <translation>Matemática meno&amp;r</translation>
    </message>
    <message>
        <source>&amp;Usual Size</source>
        <translation>Tamanho &amp;padrão</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>T&amp;ema</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>Como o &amp;sistema</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Claro</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>Esc&amp;uro</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aj&amp;uda</translation>
    </message>
    <message>
        <source>&amp;Notation</source>
        <translation>&amp;Notação</translation>
    </message>
    <message>
        <source>&amp;Shortcuts</source>
        <translation>&amp;Atalhos</translation>
    </message>
    <message>
        <source>&amp;About PolyCalc</source>
        <translation>&amp;Sobre o PolyCalc</translation>
    </message>
    <message>
        <source>Save the Resul&amp;t…</source>
        <translation>Salvar o resul&amp;tado…</translation>
    </message>
    <message>
        <source>&amp;Go to P</source>
        <translation>&amp;Ir para P</translation>
    </message>
    <message>
        <source>&amp;Details</source>
        <translation>&amp;Detalhes</translation>
    </message>
    <message>
        <source>&amp;Present</source>
        <translation>A&amp;presentar</translation>
    </message>
    <message>
        <source>&amp;Another Like This</source>
        <translation>&amp;Outro parecido</translation>
    </message>
    <message>
        <source>&amp;Worksheet or Print…</source>
        <translation>Folha de exercícios ou &amp;imprimir…</translation>
    </message>
</context>
<context>
    <name>polycalc::NameDialog</name>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Definition</source>
        <translation>Definição</translation>
    </message>
    <message>
        <source>Reading of the definition</source>
        <translation>Leitura da definição</translation>
    </message>
    <message>
        <source>After f = x^2 + 1, any field takes f, f(3), f(x + 1) and f&apos;.</source>
        <translation>Depois de f = x^2 + 1, qualquer campo aceita f, f(3), f(x + 1) e f&apos;.</translation>
    </message>
    <message>
        <source>This replaces the earlier %1.</source>
        <translation>Isto substitui o %1 anterior.</translation>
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
        <translation>Editar o nome</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Remover</translation>
    </message>
    <message>
        <source>Remove the name</source>
        <translation>Remover o nome</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Desfazer</translation>
    </message>
    <message>
        <source>Bring the name back</source>
        <translation>Recuperar o nome</translation>
    </message>
    <message>
        <source>Names</source>
        <translation>Nomes</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Adicionar…</translation>
    </message>
    <message>
        <source>Add a name</source>
        <translation>Adicionar um nome</translation>
    </message>
</context>
<context>
    <name>polycalc::NumberLine</name>
    <message>
        <source>Number line</source>
        <translation>Reta numérica</translation>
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
        <translation>Números reais</translation>
    </message>
    <message>
        <source>Complex numbers</source>
        <translation>Números complexos</translation>
    </message>
    <message>
        <source>&amp;Numbers</source>
        <translation>&amp;Números</translation>
    </message>
    <message>
        <source>Work over the real or the complex numbers, with roots, or modulo a prime</source>
        <translation>Trabalhar sobre os reais ou os complexos, com raízes, ou módulo um primo</translation>
    </message>
    <message>
        <source>The end of the input chooses the numbers</source>
        <translation>O fim da entrada escolhe os números</translation>
    </message>
    <message>
        <source>Rational Numbers, and the Roots in the &amp;Input</source>
        <translation>Números racionais e as raízes da &amp;entrada</translation>
    </message>
    <message>
        <source>&amp;Real Numbers</source>
        <translation>Números &amp;reais</translation>
    </message>
    <message>
        <source>&amp;Complex Numbers</source>
        <translation>Números &amp;complexos</translation>
    </message>
    <message>
        <source>&amp;With More Roots…</source>
        <translation>Com mais r&amp;aízes…</translation>
    </message>
    <message>
        <source>More Roots</source>
        <translation>Mais raízes</translation>
    </message>
    <message>
        <source>Factor over the rational numbers with these, such as sqrt(2), i:</source>
        <translation>Fatorar sobre os racionais junto com estes, como sqrt(2), i:</translation>
    </message>
    <message>
        <source>&amp;Modulo a Prime…</source>
        <translation>&amp;Módulo um primo…</translation>
    </message>
    <message>
        <source>Modulo a Prime</source>
        <translation>Módulo um primo</translation>
    </message>
    <message>
        <source>The prime, such as 7 or 2^127 - 1:</source>
        <translation>O primo, como 7 ou 2^127 - 1:</translation>
    </message>
    <message>
        <source>The Imaginary Unit Is %1</source>
        <translation>A unidade imaginária é %1</translation>
    </message>
    <message>
        <source>&amp;All Letters Are Variables</source>
        <translation>&amp;Todas as letras são variáveis</translation>
    </message>
</context>
<context>
    <name>polycalc::OperandPanel</name>
    <message>
        <source>Swap</source>
        <translation>Trocar</translation>
    </message>
    <message>
        <source>Keypad</source>
        <translation>Teclado</translation>
    </message>
    <message>
        <source>A second polynomial, such as x - 2</source>
        <translation>Um segundo polinômio, como x - 2</translation>
    </message>
    <message>
        <source>Exchange P and Q</source>
        <translation>Trocar P e Q</translation>
    </message>
    <message>
        <source>Type or paste a polynomial, an equation or an inequality</source>
        <translation>Digite ou cole um polinômio, uma equação ou uma inequação</translation>
    </message>
    <message>
        <source>A second equation, for a system</source>
        <translation>Outra equação, para um sistema</translation>
    </message>
    <message>
        <source>Type points, such as (0, 1), (1, 3), (2, 7), or paste a table</source>
        <translation>Digite pontos, como (0, 1), (1, 3), (2, 7), ou cole uma tabela</translation>
    </message>
</context>
<context>
    <name>polycalc::OperationPanel</name>
    <message>
        <source>More operations</source>
        <translation>Mais operações</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mais</translation>
    </message>
    <message>
        <source>Other forms</source>
        <translation>Outras formas</translation>
    </message>
    <message>
        <source>Roots and points</source>
        <translation>Raízes e pontos</translation>
    </message>
    <message>
        <source>Interpolate or fit</source>
        <translation>Interpolar ou ajustar</translation>
    </message>
    <message>
        <source>The polynomial through the given points, or the closest one of a chosen degree</source>
        <translation>O polinômio que passa pelos pontos dados, ou o mais próximo de um grau escolhido</translation>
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
        <translation>um valor</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todas</translation>
    </message>
    <message>
        <source>The other variables stay as they are. Use the result as P to give them values too.</source>
        <translation>As outras variáveis ficam como estão. Use o resultado como P para dar valores a elas também.</translation>
    </message>
    <message>
        <source>Zeros</source>
        <translation>Zeros</translation>
    </message>
    <message>
        <source>Through all points</source>
        <translation>Por todos os pontos</translation>
    </message>
    <message>
        <source>Go below 0 for the polynomial through all points</source>
        <translation>Desça abaixo de 0 para obter o polinômio que passa por todos os pontos</translation>
    </message>
</context>
<context>
    <name>polycalc::PagePreview</name>
    <message>
        <source>Preview</source>
        <translation>Visualização</translation>
    </message>
</context>
<context>
    <name>polycalc::PlanForm</name>
    <message>
        <source>Problems from &amp;topics</source>
        <translation>Exercícios por &amp;tópicos</translation>
    </message>
    <message>
        <source>The calculation on s&amp;creen</source>
        <translation>O &amp;cálculo na tela</translation>
    </message>
    <message>
        <source>One</source>
        <translation>Uma</translation>
    </message>
    <message>
        <source>Worksheet</source>
        <translation>Folha de exercícios</translation>
    </message>
    <message>
        <source>Pro&amp;blems</source>
        <translation>E&amp;xercícios</translation>
    </message>
    <message>
        <source>Pa&amp;ges</source>
        <translation>Pági&amp;nas</translation>
    </message>
    <message>
        <source>&amp;Other numbers</source>
        <translation>&amp;Outros números</translation>
    </message>
    <message>
        <source>Other numbers</source>
        <translation>Outros números</translation>
    </message>
    <message>
        <source>Sheet &amp;number</source>
        <translation>Nú&amp;mero da folha</translation>
    </message>
    <message>
        <source>The same number gives the same problems again.</source>
        <translation>O mesmo número gera de novo os mesmos exercícios.</translation>
    </message>
    <message>
        <source>V&amp;ersions</source>
        <translation>V&amp;ersões</translation>
    </message>
    <message>
        <source>Tick any from the &amp;history:</source>
        <translation>Marque os que quiser do &amp;histórico:</translation>
    </message>
    <message>
        <source>The history is empty.</source>
        <translation>O histórico está vazio.</translation>
    </message>
    <message>
        <source>A &amp;line for name and date</source>
        <translation>&amp;Linha para nome e data</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nenhum</translation>
    </message>
    <message>
        <source>A little</source>
        <translation>Pouco</translation>
    </message>
    <message>
        <source>Some</source>
        <translation>Médio</translation>
    </message>
    <message>
        <source>Plenty</source>
        <translation>Muito</translation>
    </message>
    <message>
        <source>Letter</source>
        <translation>Carta</translation>
    </message>
    <message>
        <source>On separate pages</source>
        <translation>Em páginas separadas</translation>
    </message>
    <message>
        <source>With each question</source>
        <translation>Com cada questão</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Sem respostas</translation>
    </message>
    <message>
        <source>With the &amp;steps</source>
        <translation>Com os &amp;passos</translation>
    </message>
    <message>
        <source>With the &amp;details of each step</source>
        <translation>Com os &amp;detalhes de cada passo</translation>
    </message>
    <message>
        <source>With &amp;plots</source>
        <translation>Com &amp;gráficos</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation>&amp;Título</translation>
    </message>
    <message>
        <source>Room to &amp;work</source>
        <translation>&amp;Espaço livre</translation>
    </message>
    <message>
        <source>&amp;Columns</source>
        <translation>&amp;Colunas</translation>
    </message>
    <message>
        <source>Pap&amp;er</source>
        <translation>P&amp;apel</translation>
    </message>
    <message>
        <source>&amp;Answers</source>
        <translation>&amp;Respostas</translation>
    </message>
</context>
<context>
    <name>polycalc::PlotCanvas</name>
    <message>
        <source>Plot</source>
        <translation>Gráfico</translation>
    </message>
    <message>
        <source>Arrow keys move the view, Page Up and Page Down zoom, Home goes back, and F2, F3 and F4 switch curves on and off.</source>
        <translation>As setas movem a vista, Page Up e Page Down dão zoom, Home volta ao início, e F2, F3 e F4 mostram e ocultam curvas.</translation>
    </message>
</context>
<context>
    <name>polycalc::PlotFile</name>
    <message>
        <source>Plot</source>
        <translation>Gráfico</translation>
    </message>
    <message>
        <source>The name of the file must end in .png, .svg or .pdf.</source>
        <translation>O nome do arquivo deve terminar em .png, .svg ou .pdf.</translation>
    </message>
</context>
<context>
    <name>polycalc::PlotPanel</name>
    <message>
        <source>Sliders</source>
        <translation>Controles deslizantes</translation>
    </message>
    <message>
        <source>Complex plane</source>
        <translation>Plano complexo</translation>
    </message>
    <message>
        <source>Points and values</source>
        <translation>Pontos e valores</translation>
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
        <translation>Exportar o gráfico</translation>
    </message>
    <message>
        <source>&amp;Copy the Plot as an Image</source>
        <translation>&amp;Copiar o gráfico como imagem</translation>
    </message>
    <message>
        <source>&amp;Save the Plot…</source>
        <translation>&amp;Salvar o gráfico…</translation>
    </message>
    <message>
        <source>The graphs of P, Q and the result will appear here.</source>
        <translation>Os gráficos de P, Q e do resultado aparecerão aqui.</translation>
    </message>
    <message>
        <source>Save the Plot</source>
        <translation>Salvar o gráfico</translation>
    </message>
    <message>
        <source>plot</source>
        <translation>grafico</translation>
    </message>
    <message>
        <source>PNG image</source>
        <translation>Imagem PNG</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>Desenho SVG</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>Documento PDF</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Pontos</translation>
    </message>
    <message>
        <source>Residuals</source>
        <translation>Resíduos</translation>
    </message>
</context>
<context>
    <name>polycalc::PlotTables</name>
    <message>
        <source>no value</source>
        <translation>sem valor</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Início</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Passo</translation>
    </message>
    <message>
        <source>Points that matter</source>
        <translation>Pontos notáveis</translation>
    </message>
    <message>
        <source>Table of values</source>
        <translation>Tabela de valores</translation>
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
        <translation>Suas linhas</translation>
    </message>
    <message>
        <source>Verdicts and hints</source>
        <translation>Vereditos e dicas</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>Dica</translation>
    </message>
    <message>
        <source>Show the solution</source>
        <translation>Ver a solução</translation>
    </message>
    <message>
        <source>Next problem</source>
        <translation>Próximo problema</translation>
    </message>
    <message>
        <source>Problem to practise</source>
        <translation>Problema para praticar</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nível</translation>
    </message>
    <message>
        <source>Level %1</source>
        <translation>Nível %1</translation>
    </message>
    <message>
        <source>Progress…</source>
        <translation>Progresso…</translation>
    </message>
    <message>
        <source>Divide on paper, then type the result, such as x + 2 + 5/(x − 1), and press Enter.</source>
        <translation>Divida no papel, digite o resultado, como x + 2 + 5/(x − 1), e pressione Enter.</translation>
    </message>
    <message>
        <source>Type your first line, and press Enter.</source>
        <translation>Digite sua primeira linha e pressione Enter.</translation>
    </message>
    <message>
        <source>Write as you would on paper. Each line gets a tick or a cross when you finish it.</source>
        <translation>Escreva como no papel. Cada linha recebe um certo ou um xis quando você a termina.</translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>Solução</translation>
    </message>
    <message>
        <source>Worksheet…</source>
        <translation>Folha de exercícios…</translation>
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
        <translation>Resolvidos</translation>
    </message>
    <message>
        <source>Unaided</source>
        <translation>Sem ajuda</translation>
    </message>
    <message>
        <source>In %1 problems: %2</source>
        <translation>Em %1 problemas: %2</translation>
    </message>
    <message>
        <source>%1, level %2</source>
        <translation>%1, nível %2</translation>
    </message>
    <message>
        <source>Practise next</source>
        <translation>Pratique agora</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progresso</translation>
    </message>
    <message>
        <source>Clear…</source>
        <translation>Limpar…</translation>
    </message>
    <message>
        <source>Clear the progress</source>
        <translation>Limpar o progresso</translation>
    </message>
    <message>
        <source>This stays on your computer.</source>
        <translation>Isto fica no seu computador.</translation>
    </message>
    <message>
        <source>Nothing is counted while Keep a History is off.</source>
        <translation>Nada é contado enquanto o histórico está desativado.</translation>
    </message>
    <message>
        <source>Nothing is counted yet.</source>
        <translation>Ainda não há nada contado.</translation>
    </message>
    <message>
        <source>Clear the counts and slips of all topics?</source>
        <translation>Limpar as contagens e os deslizes de todos os temas?</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Limpar</translation>
    </message>
</context>
<context>
    <name>polycalc::ReadingLine</name>
    <message>
        <source>Reading of %1</source>
        <translation>Leitura de %1</translation>
    </message>
    <message>
        <source>%L1 characters; the field shows ⋯ for the middle.</source>
        <translation>%L1 caracteres; o campo mostra ⋯ no lugar do meio.</translation>
    </message>
    <message>
        <source>%1 is %2.</source>
        <translation>%1 é %2.</translation>
    </message>
    <message>
        <source>%1 is a variable.</source>
        <translation>%1 é uma variável.</translation>
    </message>
    <message>
        <source>%1 is the imaginary unit.</source>
        <translation>%1 é a unidade imaginária.</translation>
    </message>
    <message>
        <source>Make it the imaginary unit</source>
        <translation>Usar como unidade imaginária</translation>
    </message>
    <message>
        <source>Make it a variable</source>
        <translation>Usar como variável</translation>
    </message>
    <message>
        <source>Suggestion</source>
        <translation>Sugestão</translation>
    </message>
</context>
<context>
    <name>polycalc::ResultCopier</name>
    <message>
        <source>Plain &amp;Text</source>
        <translation>&amp;Texto simples</translation>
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
        <translation>Palavras em &amp;inglês</translation>
    </message>
    <message>
        <source>There is no result to copy.</source>
        <translation>Não há resultado para copiar.</translation>
    </message>
    <message>
        <source>Save the Result</source>
        <translation>Salvar o resultado</translation>
    </message>
    <message>
        <source>result</source>
        <translation>resultado</translation>
    </message>
    <message>
        <source>Plain text</source>
        <translation>Texto simples</translation>
    </message>
    <message>
        <source>There is no result to save.</source>
        <translation>Não há resultado para salvar.</translation>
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
        <translation>Mostrar as frações como decimais</translation>
    </message>
    <message>
        <source>Copy as text for editors, and with superscripts for word processors</source>
        <translation>Copiar como texto para editores, e com expoentes para processadores de texto</translation>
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
        <translation>Copiar como LaTeX, Python e mais</translation>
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
        <translation>Nomear…</translation>
    </message>
    <message>
        <source>Try an example</source>
        <translation>Experimente um exemplo</translation>
    </message>
    <message>
        <source>%1, in %2</source>
        <translation>%1, em %2</translation>
    </message>
    <message>
        <source> · %L1 terms</source>
        <translation> · %L1 termos</translation>
    </message>
    <message>
        <source> · %L1 digits</source>
        <translation> · %L1 algarismos</translation>
    </message>
    <message>
        <source>Save to a &amp;File…</source>
        <translation>Salvar em um &amp;arquivo…</translation>
    </message>
    <message>
        <source>Solve for %1</source>
        <translation>Resolver para %1</translation>
    </message>
    <message>
        <source> · %L1 different roots</source>
        <translation> · %L1 raízes distintas</translation>
    </message>
    <message>
        <source>Interpolate or fit</source>
        <translation>Interpolar ou ajustar</translation>
    </message>
    <message>
        <source>In factors</source>
        <translation>Em fatores</translation>
    </message>
    <message>
        <source>Multiplied out</source>
        <translation>Desenvolvido</translation>
    </message>
    <message>
        <source>Leave the result in factors, as a textbook does</source>
        <translation>Deixar o resultado em fatores, como em um livro didático</translation>
    </message>
    <message>
        <source>Multiply the result out</source>
        <translation>Desenvolver o resultado</translation>
    </message>
</context>
<context>
    <name>polycalc::ResultPanel</name>
    <message>
        <source>Type the points into P.</source>
        <translation>Digite os pontos em P.</translation>
    </message>
    <message>
        <source>Type a polynomial into P.</source>
        <translation>Digite um polinômio em P.</translation>
    </message>
    <message>
        <source>This operation needs a second polynomial. Type it into Q.</source>
        <translation>Esta operação precisa de um segundo polinômio. Digite-o em Q.</translation>
    </message>
    <message>
        <source>Tree of the result</source>
        <translation>Árvore do resultado</translation>
    </message>
    <message>
        <source>Result card</source>
        <translation>Painel do resultado</translation>
    </message>
    <message>
        <source>Cancelled. Press Enter to calculate again.</source>
        <translation>Cancelado. Pressione Enter para calcular de novo.</translation>
    </message>
    <message>
        <source>The result is hidden until the last step.</source>
        <translation>O resultado fica oculto até o último passo.</translation>
    </message>
    <message>
        <source>The result may be very large. Press Enter or the operation&apos;s button to calculate it.</source>
        <translation>O resultado pode ser muito grande. Pressione Enter ou o botão da operação para calculá-lo.</translation>
    </message>
    <message>
        <source>No result: see the message under the input.</source>
        <translation>Sem resultado: veja a mensagem abaixo da entrada.</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>e mais %1</translation>
    </message>
    <message>
        <source>Split further, over the real numbers</source>
        <translation>Decompor mais, sobre os números reais</translation>
    </message>
    <message>
        <source>Split further, over the complex numbers</source>
        <translation>Decompor mais, sobre os números complexos</translation>
    </message>
    <message>
        <source>Type an equation, an inequality or a system into P.</source>
        <translation>Digite em P uma equação, uma inequação ou um sistema.</translation>
    </message>
    <message>
        <source>The result is hidden while you check your own work. Open another tab to see it.</source>
        <translation>O resultado fica oculto enquanto você confere o seu trabalho. Abra outra aba para vê-lo.</translation>
    </message>
</context>
<context>
    <name>polycalc::RootsTable</name>
    <message>
        <source>Root</source>
        <translation>Raiz</translation>
    </message>
    <message>
        <source>Decimal</source>
        <translation>Decimal</translation>
    </message>
    <message>
        <source>Multiplicity</source>
        <translation>Multiplicidade</translation>
    </message>
    <message>
        <source>Table of roots</source>
        <translation>Tabela de raízes</translation>
    </message>
</context>
<context>
    <name>polycalc::SliderColumn</name>
    <message>
        <source>Slider for %1</source>
        <translation>Controle deslizante de %1</translation>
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
        <translation>A raiz %1 tem multiplicidade %2.</translation>
    </message>
    <message>
        <source>Complex solutions</source>
        <translation>Soluções complexas</translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>Solução</translation>
    </message>
    <message>
        <source>In interval notation</source>
        <translation>Em notação de intervalos</translation>
    </message>
    <message>
        <source>In decimals</source>
        <translation>Em decimais</translation>
    </message>
    <message>
        <source>All real numbers</source>
        <translation>Todos os números reais</translation>
    </message>
    <message>
        <source>No real solutions</source>
        <translation>Sem soluções reais</translation>
    </message>
    <message>
        <source>No solution</source>
        <translation>Sem solução</translation>
    </message>
</context>
<context>
    <name>polycalc::StepList</name>
    <message>
        <source>How? ▸</source>
        <translation>Como? ▸</translation>
    </message>
    <message>
        <source>Details of step %1</source>
        <translation>Detalhes do passo %1</translation>
    </message>
    <message>
        <source>How? ▾</source>
        <translation>Como? ▾</translation>
    </message>
    <message>
        <source>Step %1</source>
        <translation>Passo %1</translation>
    </message>
</context>
<context>
    <name>polycalc::StepsPanel</name>
    <message>
        <source>Steps</source>
        <translation>Passos</translation>
    </message>
    <message>
        <source>Other view</source>
        <translation>Outra vista</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>Próximo passo</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>Mostrar tudo</translation>
    </message>
    <message>
        <source>Copy ▾</source>
        <translation>Copiar ▾</translation>
    </message>
    <message>
        <source>Copy the steps</source>
        <translation>Copiar os passos</translation>
    </message>
    <message>
        <source>One step at a time</source>
        <translation>Um passo por vez</translation>
    </message>
    <message>
        <source>Hide the result, and reveal the steps one by one</source>
        <translation>Ocultar o resultado e mostrar os passos um a um</translation>
    </message>
    <message>
        <source>Steps as &amp;Text</source>
        <translation>Passos como &amp;texto</translation>
    </message>
    <message>
        <source>Steps as &amp;LaTeX</source>
        <translation>Passos como &amp;LaTeX</translation>
    </message>
    <message>
        <source>The working will appear here, step by step.</source>
        <translation>A resolução aparecerá aqui, passo a passo.</translation>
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
        <translation>Fazer a divisão longa</translation>
    </message>
    <message>
        <source>Keep %1 as a name</source>
        <translation>Guardar %1 como nome</translation>
    </message>
    <message>
        <source>Interpolate these points</source>
        <translation>Interpolar estes pontos</translation>
    </message>
    <message>
        <source>Solve it</source>
        <translation>Resolver</translation>
    </message>
    <message>
        <source>Fit a polynomial to these points</source>
        <translation>Ajustar um polinômio a estes pontos</translation>
    </message>
    <message>
        <source>Split into partial fractions</source>
        <translation>Decompor em frações parciais</translation>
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
        <translation>&amp;Adicionar um tópico</translation>
    </message>
    <message>
        <source>Add a topic</source>
        <translation>Adicionar um tópico</translation>
    </message>
    <message>
        <source>Level %1</source>
        <translation>Nível %1</translation>
    </message>
    <message>
        <source>How many problems</source>
        <translation>Quantos exercícios</translation>
    </message>
    <message>
        <source>Topic %1</source>
        <translation>Tópico %1</translation>
    </message>
    <message>
        <source>Level of topic %1</source>
        <translation>Nível do tópico %1</translation>
    </message>
    <message>
        <source>Problems of topic %1</source>
        <translation>Exercícios do tópico %1</translation>
    </message>
    <message>
        <source>Remove topic %1</source>
        <translation>Remover o tópico %1</translation>
    </message>
</context>
<context>
    <name>polycalc::TreeDiagram</name>
    <message>
        <source>Sum</source>
        <translation>Soma</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>Produto</translation>
    </message>
    <message>
        <source>Negative</source>
        <translation>Oposto</translation>
    </message>
    <message>
        <source>Reciprocal</source>
        <translation>Inverso</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Potência</translation>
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
        <translation>Diagrama de árvore</translation>
    </message>
</context>
<context>
    <name>polycalc::ValuesView</name>
    <message>
        <source>Yes</source>
        <translation>Sim</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Não</translation>
    </message>
    <message>
        <source>In decimals</source>
        <translation>Em decimais</translation>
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
        <translation>Abas</translation>
    </message>
    <message>
        <source>Title of the plot</source>
        <translation>Título do gráfico</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Gráfico</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Passos</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Detalhes</translation>
    </message>
    <message>
        <source>Check my work</source>
        <translation>Conferir meu cálculo</translation>
    </message>
    <message>
        <source>Border of the plot</source>
        <translation>Borda do gráfico</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>Prática</translation>
    </message>
</context>
<context>
    <name>polycalc::WorksheetDialog</name>
    <message>
        <source>Sa&amp;ve…</source>
        <translation>&amp;Salvar…</translation>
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
        <translation>exercicios</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>Documento PDF</translation>
    </message>
    <message>
        <source>Setting the pages…</source>
        <translation>Compondo as páginas…</translation>
    </message>
    <message>
        <source>Worksheet</source>
        <translation>Folha de exercícios</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progresso</translation>
    </message>
    <message>
        <source>Calculating… %1 of %2</source>
        <translation>Calculando… %1 de %2</translation>
    </message>
    <message>
        <source>Choose problems from topics or from the history.</source>
        <translation>Escolha exercícios por tópicos ou do histórico.</translation>
    </message>
    <message>
        <source>Problems: %1. Pages: %2.</source>
        <translation>Exercícios: %1. Páginas: %2.</translation>
    </message>
    <message>
        <source>The same in every version, since no topic matches: %1.</source>
        <translation>Iguais em todas as versões, pois não correspondem a nenhum tópico: %1.</translation>
    </message>
    <message>
        <source>Without an answer: %1.</source>
        <translation>Sem resposta: %1.</translation>
    </message>
    <message>
        <source>Writing the file…</source>
        <translation>Gravando o arquivo…</translation>
    </message>
</context>
<context>
    <name>polycalc::math</name>
    <message>
        <source>or</source>
        <translation>ou</translation>
    </message>
    <message>
        <source>and</source>
        <translation>e</translation>
    </message>
</context>
<context>
    <name>polycalc::outline::Words</name>
    <message>
        <source>The printer could not be used.</source>
        <translation>Não foi possível usar a impressora.</translation>
    </message>
    <message>
        <source>where</source>
        <translation>onde</translation>
    </message>
    <message>
        <source>Answer:</source>
        <translation>Resposta:</translation>
    </message>
    <message>
        <source>Sheet %1</source>
        <translation>Folha %1</translation>
    </message>
    <message>
        <source>Version %1</source>
        <translation>Versão %1</translation>
    </message>
    <message>
        <source>Solutions</source>
        <translation>Soluções</translation>
    </message>
    <message>
        <source>Answers</source>
        <translation>Respostas</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Data</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>Página %1</translation>
    </message>
    <message>
        <source>Calculation %1 would fill too many pages. LaTeX and Markdown have no such limit.</source>
        <translation>O cálculo %1 ocuparia páginas demais. LaTeX e Markdown não têm esse limite.</translation>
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
        <translation>ele é somente leitura</translation>
    </message>
    <message>
        <source>it was not written by PolyCalc</source>
        <translation>não foi escrito pelo PolyCalc</translation>
    </message>
    <message>
        <source>it was written by a newer version of PolyCalc</source>
        <translation>foi escrito por uma versão mais nova do PolyCalc</translation>
    </message>
</context>
<context>
    <name>polycalc::storage::WriteBehindDatabase</name>
    <message>
        <source>The history in %1 cannot be used: %2. The file is left as it is, and nothing new is kept after you quit.</source>
        <translation>Não é possível usar o histórico em %1: %2. O arquivo fica como está, e nada de novo é guardado ao sair.</translation>
    </message>
    <message>
        <source>The history in %1 cannot be written: %2. PolyCalc keeps trying while it is open.</source>
        <translation>Não é possível gravar o histórico em %1: %2. O PolyCalc continua tentando enquanto estiver aberto.</translation>
    </message>
    <message>
        <source>it has been removed</source>
        <translation>ele foi removido</translation>
    </message>
</context>
<context>
    <name>positive-exponents</name>
    <message>
        <source>A power with a negative exponent moves to the other side of the fraction bar: %1.</source>
        <translation>Uma potência de expoente negativo passa para o outro lado do traço de fração: %1.</translation>
    </message>
</context>
<context>
    <name>power-and-constant-rule</name>
    <message>
        <source>Use the power rule: %1. The derivative of a constant is 0.</source>
        <translation>Use a regra da potência: %1. A derivada de uma constante é 0.</translation>
    </message>
</context>
<context>
    <name>power-as-product</name>
    <message>
        <source>Write the power as a product.</source>
        <translation>Escreva a potência como um produto.</translation>
    </message>
</context>
<context>
    <name>power-of-fraction</name>
    <message>
        <source>Raise the numerator and the denominator to the power.</source>
        <translation>Eleve o numerador e o denominador à potência.</translation>
    </message>
</context>
<context>
    <name>power-of-power</name>
    <message>
        <source>For a power of a power, multiply the exponents: %1.</source>
        <translation>Em uma potência de potência, multiplique os expoentes: %1.</translation>
    </message>
</context>
<context>
    <name>power-of-product</name>
    <message>
        <source>Raise each factor to the power: %1.</source>
        <translation>Eleve cada fator à potência: %1.</translation>
    </message>
</context>
<context>
    <name>power-of-quotient</name>
    <message>
        <source>Raise the numerator and the denominator to the power: %1.</source>
        <translation>Eleve o numerador e o denominador à potência: %1.</translation>
    </message>
</context>
<context>
    <name>power-of-term</name>
    <message>
        <source>Raise each factor to the power. For a power of a power, multiply the exponents.</source>
        <translation>Eleve cada fator à potência. Em uma potência de potência, multiplique os expoentes.</translation>
    </message>
</context>
<context>
    <name>power-or-index</name>
    <message>
        <source>Is the number in %1 a power, or an index?</source>
        <translation>O número em %1 é um expoente ou um índice?</translation>
    </message>
</context>
<context>
    <name>power-or-product</name>
    <message>
        <source>Is the number at the end of %1 a power, or a factor?</source>
        <translation>O número no fim de %1 é um expoente ou um fator?</translation>
    </message>
</context>
<context>
    <name>power-rule</name>
    <message>
        <source>Use the power rule: %1.</source>
        <translation>Use a regra da potência: %1.</translation>
    </message>
</context>
<context>
    <name>power-then-division</name>
    <message>
        <source>In %1 the power is taken first, and then divided.</source>
        <translation>Em %1 faz-se primeiro a potência e depois a divisão.</translation>
    </message>
</context>
<context>
    <name>power-undoes-root</name>
    <message>
        <source>The power undoes the root.</source>
        <translation>A potência desfaz a raiz.</translation>
    </message>
</context>
<context>
    <name>powers</name>
    <message>
        <source>Work out the powers.</source>
        <translation>Calcule as potências.</translation>
    </message>
</context>
<context>
    <name>powers-of-numbers</name>
    <message>
        <source>Work out the powers of the numbers.</source>
        <translation>Calcule as potências dos números.</translation>
    </message>
</context>
<context>
    <name>press-enter</name>
    <message>
        <source>Press Enter to have the line checked.</source>
        <translation>Pressione Enter para que a linha seja verificada.</translation>
    </message>
</context>
<context>
    <name>prime</name>
    <message>
        <source>A prime belongs after a bracket, as in (x^2 + 1)&apos;, or after a defined name.</source>
        <translation>A linha da derivada vem depois de um parêntese, como em (x^2 + 1)&apos;, ou de um nome definido.</translation>
    </message>
</context>
<context>
    <name>prime-factors</name>
    <message>
        <source>Write %1 in prime factors.</source>
        <translation>Decomponha %1 em fatores primos.</translation>
    </message>
</context>
<context>
    <name>product-and-sum</name>
    <message>
        <source>To factor, find two numbers whose product is %1 and whose sum is %2. They are %3 and %4.</source>
        <translation>Para fatorar, procure dois números cujo produto seja %1 e cuja soma seja %2. São %3 e %4.</translation>
    </message>
</context>
<context>
    <name>product-of-number-powers</name>
    <message>
        <source>The bases are the same, so add the exponents.</source>
        <translation>As bases são iguais, logo some os expoentes.</translation>
    </message>
</context>
<context>
    <name>product-of-powers</name>
    <message>
        <source>To multiply powers of the same letter, add the exponents: %1.</source>
        <translation>Para multiplicar potências da mesma letra, some os expoentes: %1.</translation>
    </message>
</context>
<context>
    <name>product-of-terms</name>
    <message>
        <source>Multiply the numbers, and add the exponents of the same letter: %1.</source>
        <translation>Multiplique os números e some os expoentes da mesma letra: %1.</translation>
    </message>
</context>
<context>
    <name>product-rule</name>
    <message>
        <source>Use the product rule: the derivative of the first factor times the second, plus the first times the derivative of the second.</source>
        <translation>Use a regra do produto: a derivada do primeiro fator vezes o segundo, mais o primeiro vezes a derivada do segundo.</translation>
    </message>
</context>
<context>
    <name>put-back</name>
    <message>
        <source>Put %1 into %2.</source>
        <translation>Substitua %1 em %2.</translation>
    </message>
</context>
<context>
    <name>put-in</name>
    <message>
        <source>Put in %1, all at once.</source>
        <translation>Substitua %1, tudo de uma vez.</translation>
    </message>
</context>
<context>
    <name>put-in-known</name>
    <message>
        <source>Put what is known into the other equations.</source>
        <translation>Substitua o que já se sabe nas outras equações.</translation>
    </message>
</context>
<context>
    <name>put-in-place</name>
    <message>
        <source>Put %2 in place of %1.</source>
        <translation>Ponha %2 no lugar de %1.</translation>
    </message>
</context>
<context>
    <name>put-into-formula</name>
    <message>
        <source>Put %1 into the quadratic formula, %2.</source>
        <translation>Ponha %1 na fórmula de Bhaskara, %2.</translation>
    </message>
</context>
<context>
    <name>quadratic-discriminant</name>
    <message>
        <source>The discriminant of %1 is %2.</source>
        <translation>O discriminante de %1 é %2.</translation>
    </message>
</context>
<context>
    <name>quadratic-formula</name>
    <message>
        <source>Use the quadratic formula: %1.</source>
        <translation>Use a fórmula de Bhaskara: %1.</translation>
    </message>
</context>
<context>
    <name>quadratic-stays</name>
    <message>
        <source>%1 does not factor: no two integers have the product %2 and the sum %3.</source>
        <translation>%1 não se fatora: não há dois inteiros com produto %2 e soma %3.</translation>
    </message>
</context>
<context>
    <name>quoted-formula</name>
    <message>
        <source>%1 is read as one name. To calculate with it, drop the quotation marks.</source>
        <translation>%1 é lido como um só nome. Para calcular com isso, tire as aspas.</translation>
    </message>
</context>
<context>
    <name>quotient</name>
    <message>
        <source>Quotient</source>
        <translation>Quociente</translation>
    </message>
</context>
<context>
    <name>quotient-differs</name>
    <message>
        <source>This is not the quotient. Multiply back to check it.</source>
        <translation>Este não é o quociente. Multiplique para conferir.</translation>
    </message>
</context>
<context>
    <name>quotient-of-number-powers</name>
    <message>
        <source>The bases are the same, so subtract the exponents.</source>
        <translation>As bases são iguais, logo subtraia os expoentes.</translation>
    </message>
</context>
<context>
    <name>quotient-of-powers</name>
    <message>
        <source>To divide powers of the same letter, subtract the exponents: %1.</source>
        <translation>Para dividir potências da mesma letra, subtraia os expoentes: %1.</translation>
    </message>
</context>
<context>
    <name>quotient-of-terms</name>
    <message>
        <source>Reduce the numbers, and subtract the exponents of the same letter: %1.</source>
        <translation>Simplifique os números e subtraia os expoentes da mesma letra: %1.</translation>
    </message>
</context>
<context>
    <name>quotient-rule</name>
    <message>
        <source>Use the quotient rule: the derivative of the top times the bottom, minus the top times the derivative of the bottom, all over the bottom squared.</source>
        <translation>Use a regra do quociente: a derivada do numerador vezes o denominador, menos o numerador vezes a derivada do denominador, tudo sobre o denominador ao quadrado.</translation>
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
        <translation>Módulo um primo só há inteiros e frações: não há raízes nem unidade imaginária.</translation>
    </message>
</context>
<context>
    <name>radicand-is-power</name>
    <message>
        <source>What is under the root is a perfect power.</source>
        <translation>O radicando é uma potência perfeita.</translation>
    </message>
</context>
<context>
    <name>raise-both</name>
    <message>
        <source>Raise both sides to the power %1.</source>
        <translation>Eleve os dois membros à potência %1.</translation>
    </message>
</context>
<context>
    <name>raise-factors</name>
    <message>
        <source>Raise each factor to the power.</source>
        <translation>Eleve cada fator à potência.</translation>
    </message>
</context>
<context>
    <name>rational-root</name>
    <message>
        <source>So %1 is a factor. The bottom row gives the other one.</source>
        <translation>Logo, %1 é um fator. A última linha dá o outro.</translation>
    </message>
</context>
<context>
    <name>rationalise</name>
    <message>
        <source>Multiply the top and the bottom by %1, to make the denominator rational.</source>
        <translation>Multiplique em cima e embaixo por %1, para racionalizar o denominador.</translation>
    </message>
</context>
<context>
    <name>reach-of-derivative</name>
    <message>
        <source>Does %1 apply to all that follows, or only to the first part?</source>
        <translation>%1 se aplica a tudo o que vem depois ou só à primeira parte?</translation>
    </message>
</context>
<context>
    <name>read-off</name>
    <message>
        <source>Read it off the standard form, %1.</source>
        <translation>Leia na forma reduzida, %1.</translation>
    </message>
</context>
<context>
    <name>real-among-complex</name>
    <message>
        <source>These solutions have i and letters in them. PolyCalc cannot tell which of them are real.</source>
        <translation>Estas soluções contêm i e letras. O PolyCalc não sabe dizer quais são reais.</translation>
    </message>
</context>
<context>
    <name>real-bounds</name>
    <message>
        <source>The bounds of the integral of a fraction must be real.</source>
        <translation>Os limites da integral de uma fração devem ser reais.</translation>
    </message>
</context>
<context>
    <name>real-domain</name>
    <message>
        <source>Both sides have a real value only for %1.</source>
        <translation>Os dois membros só têm valor real para %1.</translation>
    </message>
</context>
<context>
    <name>real-root-factors</name>
    <message>
        <source>A real root %1 gives the factor %2. Two conjugate roots together give a quadratic factor.</source>
        <translation>Uma raiz real %1 dá o fator %2. Duas raízes conjugadas dão juntas um fator quadrático.</translation>
    </message>
</context>
<context>
    <name>reduce-modulo</name>
    <message>
        <source>Replace each number by its remainder modulo %1. To divide, multiply by the inverse.</source>
        <translation>Substitua cada número pelo seu resto módulo %1. Para dividir, multiplique pelo inverso.</translation>
    </message>
</context>
<context>
    <name>rejected-solution</name>
    <message>
        <source>This value solves the exercise. It may be left out only for another reason.</source>
        <translation>Este valor é solução do exercício. Só pode ser descartado por outro motivo.</translation>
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
        <translation>Este não é o resto. Multiplique para conferir.</translation>
    </message>
</context>
<context>
    <name>repeated-sign</name>
    <message>
        <source>Is the minus only repeated after the line break, or are there two?</source>
        <translation>O sinal de menos só se repete depois da quebra de linha, ou são dois?</translation>
    </message>
</context>
<context>
    <name>reserved-letter</name>
    <message>
        <source>The _ at the end of %1 is left out.</source>
        <translation>O _ no fim de %1 é ignorado.</translation>
    </message>
</context>
<context>
    <name>reserved-name</name>
    <message>
        <source>%1 has a meaning already. Take another name.</source>
        <translation>%1 já tem um significado. Escolha outro nome.</translation>
    </message>
</context>
<context>
    <name>residual-deviation</name>
    <message>
        <source>Residual standard deviation</source>
        <translation>Desvio padrão residual</translation>
    </message>
</context>
<context>
    <name>respelled</name>
    <message>
        <source>“%1” is read as %2.</source>
        <translation>“%1” é lido como %2.</translation>
    </message>
</context>
<context>
    <name>rest-summary</name>
    <message>
        <source>P without its leading term</source>
        <translation>P sem o termo dominante</translation>
    </message>
</context>
<context>
    <name>rest-title</name>
    <message>
        <source>Rest</source>
        <translation>Demais termos</translation>
    </message>
</context>
<context>
    <name>result-too-large-to-plot</name>
    <message>
        <source>The result is too large to plot.</source>
        <translation>O resultado é grande demais para o gráfico.</translation>
    </message>
</context>
<context>
    <name>resultant-by-computer</name>
    <message>
        <source>The resultant is the determinant of the Sylvester matrix of P and Q. PolyCalc finds it by a computer algorithm, and checks it modulo a prime.</source>
        <translation>A resultante é o determinante da matriz de Sylvester de P e Q. O PolyCalc a acha com um algoritmo e a verifica módulo um primo.</translation>
    </message>
</context>
<context>
    <name>resultant-summary</name>
    <message>
        <source>The resultant of P and Q, which eliminates the variable</source>
        <translation>A resultante de P e Q, que elimina a variável</translation>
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
        <translation>Uma raiz racional de %1 deve ser um divisor de %2 sobre um divisor de %4. Logo, os candidatos são %3.</translation>
    </message>
</context>
<context>
    <name>root-factors</name>
    <message>
        <source>Each root %1 among the chosen numbers gives the factor %2.</source>
        <translation>Cada raiz %1 que está entre os números escolhidos dá o fator %2.</translation>
    </message>
</context>
<context>
    <name>root-index</name>
    <message>
        <source>The index of a root must be a whole number.</source>
        <translation>O índice de uma raiz deve ser um número inteiro.</translation>
    </message>
</context>
<context>
    <name>root-not-negative</name>
    <message>
        <source>A square root, like any even root, is never negative.</source>
        <translation>Uma raiz quadrada, como toda raiz par, nunca é negativa.</translation>
    </message>
</context>
<context>
    <name>root-of-fraction</name>
    <message>
        <source>Take the root of the numerator, and of the denominator.</source>
        <translation>Extraia a raiz do numerador e a do denominador.</translation>
    </message>
</context>
<context>
    <name>root-times-itself</name>
    <message>
        <source>Multiply. A square root times itself is the number under it.</source>
        <translation>Multiplique. Uma raiz quadrada vezes ela mesma dá o número que está dentro dela.</translation>
    </message>
</context>
<context>
    <name>root-undoes-power</name>
    <message>
        <source>The root undoes the power.</source>
        <translation>A raiz desfaz a potência.</translation>
    </message>
</context>
<context>
    <name>roots-of-factor</name>
    <message>
        <source>Find the roots of %1.</source>
        <translation>Encontre as raízes de %1.</translation>
    </message>
</context>
<context>
    <name>roots-of-zero</name>
    <message>
        <source>This is 0 for every value, so every number is a root.</source>
        <translation>Isto é 0 para qualquer valor, então todo número é raiz.</translation>
    </message>
</context>
<context>
    <name>roots-summary</name>
    <message>
        <source>All real and complex roots of P</source>
        <translation>Todas as raízes reais e complexas de P</translation>
    </message>
</context>
<context>
    <name>roots-title</name>
    <message>
        <source>Roots</source>
        <translation>Raízes</translation>
    </message>
</context>
<context>
    <name>rounded-ends</name>
    <message>
        <source>The ends that are written in decimals are rounded.</source>
        <translation>Os extremos escritos em decimais estão arredondados.</translation>
    </message>
</context>
<context>
    <name>rounded-modulus</name>
    <message>
        <source>Give a modulus of more than 19 digits as a string.</source>
        <translation>Dê um módulo de mais de 19 dígitos como texto.</translation>
    </message>
</context>
<context>
    <name>rounded-on-the-way</name>
    <message>
        <source>This is worked out from rounded numbers.</source>
        <translation>Isto foi calculado com números arredondados.</translation>
    </message>
</context>
<context>
    <name>rounded-value</name>
    <message>
        <source>This is rounded, so ≈ is the better sign.</source>
        <translation>Isto está arredondado, então o sinal ≈ é melhor.</translation>
    </message>
</context>
<context>
    <name>row-and-column</name>
    <message>
        <source>x and y must be two columns, or two rows.</source>
        <translation>x e y devem ser duas colunas ou duas linhas.</translation>
    </message>
</context>
<context>
    <name>row-of-numbers</name>
    <message>
        <source>This is a row of numbers. Are they the coefficients of a polynomial?</source>
        <translation>Isto é uma linha de números. São os coeficientes de um polinômio?</translation>
    </message>
</context>
<context>
    <name>row-redundant</name>
    <message>
        <source>That is always true, so one equation follows from the rest.</source>
        <translation>Isso é sempre verdade, logo uma equação decorre das outras.</translation>
    </message>
</context>
<context>
    <name>rows-contradict</name>
    <message>
        <source>%1 is false: the equations contradict one another.</source>
        <translation>%1 é falso: as equações se contradizem.</translation>
    </message>
</context>
<context>
    <name>same-height</name>
    <message>
        <source>All points have the same height, so a constant fits.</source>
        <translation>Todos os pontos têm a mesma altura, então uma constante serve.</translation>
    </message>
</context>
<context>
    <name>same-identifier</name>
    <message>
        <source>In %1, “%2” and “%3” would be one variable.</source>
        <translation>Em %1, “%2” e “%3” seriam uma só variável.</translation>
    </message>
</context>
<context>
    <name>scale-row</name>
    <message>
        <source>Multiply %1 by %2, and keep %3.</source>
        <translation>Multiplique %1 por %2, e mantenha %3.</translation>
    </message>
</context>
<context>
    <name>scale-rows</name>
    <message>
        <source>Multiply %1 by %2, and %3 by %4.</source>
        <translation>Multiplique %1 por %2, e %3 por %4.</translation>
    </message>
</context>
<context>
    <name>scaled-rational-root</name>
    <message>
        <source>So %1 is a factor. The bottom row, divided by %2, gives the other one.</source>
        <translation>Logo, %1 é um fator. A última linha, dividida por %2, dá o outro.</translation>
    </message>
</context>
<context>
    <name>second-exponent</name>
    <message>
        <source>This would be a second exponent. Use brackets to show what it raises.</source>
        <translation>Isto seria um segundo expoente. Use parênteses para mostrar o que ele eleva.</translation>
    </message>
</context>
<context>
    <name>see-cube</name>
    <message>
        <source>Two terms are cubes, and the others fit the cube of a binomial.</source>
        <translation>Dois termos são cubos, e os outros se encaixam no cubo de um binômio.</translation>
    </message>
</context>
<context>
    <name>see-square</name>
    <message>
        <source>Two terms are squares, and the other is twice the product of their square roots.</source>
        <translation>Dois termos são quadrados, e o outro é o dobro do produto das suas raízes quadradas.</translation>
    </message>
</context>
<context>
    <name>series</name>
    <message>
        <source>“%1” stands for the rest of a series. Leave it out?</source>
        <translation>“%1” representa o resto de uma série. Omiti-lo?</translation>
    </message>
</context>
<context>
    <name>several-exercises</name>
    <message>
        <source>These are several exercises. Which one do you want?</source>
        <translation>Aqui há vários exercícios. Qual você quer?</translation>
    </message>
</context>
<context>
    <name>several-families</name>
    <message>
        <source>One side of an “or” has infinitely many solutions. Solve the sides one at a time.</source>
        <translation>Um lado de um “ou” tem infinitas soluções. Resolva um lado de cada vez.</translation>
    </message>
</context>
<context>
    <name>several-lines</name>
    <message>
        <source>These lines look like separate exercises. Which one do you want?</source>
        <translation>Estas linhas parecem exercícios separados. Qual você quer?</translation>
    </message>
</context>
<context>
    <name>several-variables</name>
    <message>
        <source>This needs a polynomial in one variable.</source>
        <translation>É preciso um polinômio em uma variável.</translation>
    </message>
</context>
<context>
    <name>shortened</name>
    <message>
        <source>%1 more steps of the same kind are left out here.</source>
        <translation>Aqui são omitidos mais %1 passos do mesmo tipo.</translation>
    </message>
</context>
<context>
    <name>sign-chart</name>
    <message>
        <source>The sign can change only where a factor is 0, which is at %1. Make a chart of the signs.</source>
        <translation>O sinal só pode mudar onde um fator é 0, ou seja, em %1. Faça um quadro de sinais.</translation>
    </message>
</context>
<context>
    <name>sign-chart-title</name>
    <message>
        <source>Sign chart</source>
        <translation>Quadro de sinais</translation>
    </message>
</context>
<context>
    <name>signs</name>
    <message>
        <source>Simplify the signs.</source>
        <translation>Simplifique os sinais.</translation>
    </message>
</context>
<context>
    <name>simplify</name>
    <message>
        <source>Simplify.</source>
        <translation>Simplifique.</translation>
    </message>
</context>
<context>
    <name>simplify-both</name>
    <message>
        <source>Simplify both sides.</source>
        <translation>Simplifique os dois membros.</translation>
    </message>
</context>
<context>
    <name>simplify-first</name>
    <message>
        <source>Simplify first.</source>
        <translation>Simplifique primeiro.</translation>
    </message>
</context>
<context>
    <name>simplify-numbers</name>
    <message>
        <source>Simplify the numbers.</source>
        <translation>Simplifique os números.</translation>
    </message>
</context>
<context>
    <name>simplify-numerator</name>
    <message>
        <source>Simplify the numerator.</source>
        <translation>Simplifique o numerador.</translation>
    </message>
</context>
<context>
    <name>simplify-radical</name>
    <message>
        <source>Take the square factors out of the root: %1.</source>
        <translation>Extraia da raiz os fatores quadrados: %1.</translation>
    </message>
</context>
<context>
    <name>simplify-root</name>
    <message>
        <source>Simplify the root: %1.</source>
        <translation>Simplifique a raiz: %1.</translation>
    </message>
</context>
<context>
    <name>simplify-row</name>
    <message>
        <source>Simplify %1.</source>
        <translation>Simplifique %1.</translation>
    </message>
</context>
<context>
    <name>simplify-terms</name>
    <message>
        <source>Simplify each term.</source>
        <translation>Simplifique cada termo.</translation>
    </message>
</context>
<context>
    <name>simplify-to-positive</name>
    <message>
        <source>Simplify, and write it with positive exponents.</source>
        <translation>Simplifique e escreva com expoentes positivos.</translation>
    </message>
</context>
<context>
    <name>slip-absolute</name>
    <message>
        <source>What stands between the bars may be negative too, so there are two cases.</source>
        <translation>O que está entre as barras também pode ser negativo, então há dois casos.</translation>
    </message>
</context>
<context>
    <name>slip-both-signs</name>
    <message>
        <source>Both signs work only for an even power that equals a positive number.</source>
        <translation>Os dois sinais só valem se uma potência par é igual a um número positivo.</translation>
    </message>
</context>
<context>
    <name>slip-cancel</name>
    <message>
        <source>Only a factor of the whole top and the whole bottom cancels, never one term of a sum.</source>
        <translation>Só se cancela um fator de todo o numerador e de todo o denominador, nunca uma parcela.</translation>
    </message>
</context>
<context>
    <name>slip-chain-rule</name>
    <message>
        <source>By the chain rule, multiply by the derivative of what is in the bracket too.</source>
        <translation>Pela regra da cadeia, multiplique também pela derivada do que está entre parênteses.</translation>
    </message>
</context>
<context>
    <name>slip-common-factor</name>
    <message>
        <source>A common factor comes out of every term: %1.</source>
        <translation>Um fator comum sai de todos os termos: %1.</translation>
    </message>
</context>
<context>
    <name>slip-constant-derivative</name>
    <message>
        <source>The derivative of a constant is 0.</source>
        <translation>A derivada de uma constante é 0.</translation>
    </message>
</context>
<context>
    <name>slip-cross-terms</name>
    <message>
        <source>Each term of one bracket multiplies each term of the other: %1.</source>
        <translation>Cada termo de um parêntese multiplica cada termo do outro: %1.</translation>
    </message>
</context>
<context>
    <name>slip-denominators-added</name>
    <message>
        <source>Denominators are never added. Write the fractions over a common denominator first.</source>
        <translation>Os denominadores nunca se somam. Reduza primeiro as frações a um denominador comum.</translation>
    </message>
</context>
<context>
    <name>slip-derived</name>
    <message>
        <source>This is the derivative, not the integral.</source>
        <translation>Isto é a derivada, não a integral.</translation>
    </message>
</context>
<context>
    <name>slip-discriminant</name>
    <message>
        <source>Mind the signs in %1. Put negative numbers in brackets.</source>
        <translation>Cuidado com os sinais em %1. Ponha os números negativos entre parênteses.</translation>
    </message>
</context>
<context>
    <name>slip-distribute</name>
    <message>
        <source>A factor multiplies every term in the bracket: %1.</source>
        <translation>Um fator multiplica todos os termos entre parênteses: %1.</translation>
    </message>
</context>
<context>
    <name>slip-divide-by-unknown</name>
    <message>
        <source>Do not divide by something that may be 0. Bring everything to one side, and factor.</source>
        <translation>Não divida por algo que pode ser 0. Passe tudo para um lado e fatore.</translation>
    </message>
</context>
<context>
    <name>slip-divide-one-term</name>
    <message>
        <source>The denominator divides every term on top: %1.</source>
        <translation>O denominador divide todos os termos do numerador: %1.</translation>
    </message>
</context>
<context>
    <name>slip-exponent-as-factor</name>
    <message>
        <source>An exponent counts the factors: %1.</source>
        <translation>O expoente conta os fatores: %1.</translation>
    </message>
</context>
<context>
    <name>slip-exponents-added</name>
    <message>
        <source>In a power of a power, the exponents multiply: %1.</source>
        <translation>Numa potência de potência, os expoentes se multiplicam: %1.</translation>
    </message>
</context>
<context>
    <name>slip-exponents-divided</name>
    <message>
        <source>When powers are divided, their exponents subtract: %1.</source>
        <translation>Ao dividir potências, os expoentes se subtraem: %1.</translation>
    </message>
</context>
<context>
    <name>slip-exponents-multiplied</name>
    <message>
        <source>When powers are multiplied, their exponents add: %1.</source>
        <translation>Ao multiplicar potências, os expoentes se somam: %1.</translation>
    </message>
</context>
<context>
    <name>slip-factor-signs</name>
    <message>
        <source>The numbers in the brackets are right, but a sign is not. Multiply back to check.</source>
        <translation>Os números entre parênteses estão certos, mas um sinal não. Multiplique para conferir.</translation>
    </message>
</context>
<context>
    <name>slip-integral-power</name>
    <message>
        <source>To integrate a power, raise the exponent by 1 and divide by the new exponent.</source>
        <translation>Para integrar uma potência, some 1 ao expoente e divida pelo novo expoente.</translation>
    </message>
</context>
<context>
    <name>slip-inverse</name>
    <message>
        <source>Undo a multiplication by dividing, and a division by multiplying.</source>
        <translation>Uma multiplicação se desfaz dividindo, e uma divisão, multiplicando.</translation>
    </message>
</context>
<context>
    <name>slip-like-terms</name>
    <message>
        <source>When like terms are added, the exponent stays: %1.</source>
        <translation>Ao somar termos semelhantes, o expoente não muda: %1.</translation>
    </message>
</context>
<context>
    <name>slip-lost-one</name>
    <message>
        <source>A term that is taken out whole leaves a 1 in the bracket: %1.</source>
        <translation>Um termo posto inteiro em evidência deixa um 1 entre parênteses: %1.</translation>
    </message>
</context>
<context>
    <name>slip-minus</name>
    <message>
        <source>A minus in front of a bracket changes every sign in it: %1.</source>
        <translation>Um menos antes dos parênteses troca todos os sinais de dentro: %1.</translation>
    </message>
</context>
<context>
    <name>slip-minus-b</name>
    <message>
        <source>The formula starts with −b, which has the opposite sign of b.</source>
        <translation>A fórmula começa com −b, que tem o sinal oposto ao de b.</translation>
    </message>
</context>
<context>
    <name>slip-minus-raised</name>
    <message>
        <source>A power takes in the minus only if a bracket holds it: %1.</source>
        <translation>Uma potência só inclui o sinal de menos se ele está entre parênteses: %1.</translation>
    </message>
</context>
<context>
    <name>slip-move</name>
    <message>
        <source>A term that moves to the other side changes its sign.</source>
        <translation>Um termo que passa para o outro membro troca de sinal.</translation>
    </message>
</context>
<context>
    <name>slip-negative-exponent</name>
    <message>
        <source>A negative exponent means one over the power: %1.</source>
        <translation>Um expoente negativo significa um sobre a potência: %1.</translation>
    </message>
</context>
<context>
    <name>slip-not-inverted</name>
    <message>
        <source>To divide by a fraction, turn it upside down and multiply.</source>
        <translation>Para dividir por uma fração, inverta-a e multiplique.</translation>
    </message>
</context>
<context>
    <name>slip-not-turned</name>
    <message>
        <source>Multiplying or dividing by a negative number turns the inequality round.</source>
        <translation>Multiplicar ou dividir por um número negativo inverte a desigualdade.</translation>
    </message>
</context>
<context>
    <name>slip-number-not-raised</name>
    <message>
        <source>The power applies to the number too: %1.</source>
        <translation>A potência vale também para o número: %1.</translation>
    </message>
</context>
<context>
    <name>slip-numerators</name>
    <message>
        <source>Multiply the top of each fraction by the same as its bottom.</source>
        <translation>Multiplique o numerador de cada fração pelo mesmo que o seu denominador.</translation>
    </message>
</context>
<context>
    <name>slip-one-side</name>
    <message>
        <source>What completes the square must be added to the other side too.</source>
        <translation>O que completa o quadrado deve ser somado também ao outro lado.</translation>
    </message>
</context>
<context>
    <name>slip-plus-minus</name>
    <message>
        <source>A positive number has two square roots, so write ±.</source>
        <translation>Um número positivo tem duas raízes quadradas, então escreva ±.</translation>
    </message>
</context>
<context>
    <name>slip-power-of-sum</name>
    <message>
        <source>A power of a sum is not the sum of the powers: %1.</source>
        <translation>A potência de uma soma não é a soma das potências: %1.</translation>
    </message>
</context>
<context>
    <name>slip-power-rule</name>
    <message>
        <source>To differentiate a power, multiply by the exponent and then lower it by 1.</source>
        <translation>Para derivar uma potência, multiplique pelo expoente e depois subtraia 1 dele.</translation>
    </message>
</context>
<context>
    <name>slip-product-rule</name>
    <message>
        <source>The derivative of a product uv is u′v + uv′, not u′v′.</source>
        <translation>A derivada de um produto uv é u′v + uv′, não u′v′.</translation>
    </message>
</context>
<context>
    <name>slip-quotient-rule</name>
    <message>
        <source>The derivative of a quotient u/v is (u′v − uv′)/v².</source>
        <translation>A derivada de um quociente u/v é (u′v − uv′)/v².</translation>
    </message>
</context>
<context>
    <name>slip-root-of-sum</name>
    <message>
        <source>A root of a sum is not the sum of the roots.</source>
        <translation>A raiz de uma soma não é a soma das raízes.</translation>
    </message>
</context>
<context>
    <name>slip-root-sign</name>
    <message>
        <source>A root makes its factor 0, so its sign is the opposite: %1 gives −3.</source>
        <translation>Uma raiz anula o seu fator, então tem o sinal oposto: %1 dá −3.</translation>
    </message>
</context>
<context>
    <name>slip-rounding</name>
    <message>
        <source>This is close, but its last digit is not rounded correctly.</source>
        <translation>Está perto, mas o último algarismo não está bem arredondado.</translation>
    </message>
</context>
<context>
    <name>slip-sign-of-quotient</name>
    <message>
        <source>Divide by the whole coefficient, with its sign, and mind the sign of the result.</source>
        <translation>Divida pelo coeficiente todo, com o seu sinal, e cuide do sinal do resultado.</translation>
    </message>
</context>
<context>
    <name>slip-sign-rule</name>
    <message>
        <source>Two minus signs make a plus, and one makes a minus.</source>
        <translation>Dois sinais de menos dão mais, e um só dá menos.</translation>
    </message>
</context>
<context>
    <name>slip-squaring</name>
    <message>
        <source>Square both sides, and each as a whole.</source>
        <translation>Eleve os dois lados ao quadrado, cada um por inteiro.</translation>
    </message>
</context>
<context>
    <name>slip-term-not-cleared</name>
    <message>
        <source>The common denominator multiplies every term, on both sides.</source>
        <translation>O denominador comum multiplica todos os termos, nos dois lados.</translation>
    </message>
</context>
<context>
    <name>slip-term-not-divided</name>
    <message>
        <source>Divide every term, on both sides.</source>
        <translation>Divida todos os termos, nos dois lados.</translation>
    </message>
</context>
<context>
    <name>slip-turned</name>
    <message>
        <source>An inequality turns round only if you swap its sides, or multiply or divide by a negative number.</source>
        <translation>Uma desigualdade só se inverte ao trocar os lados, ou ao multiplicar ou dividir por um número negativo.</translation>
    </message>
</context>
<context>
    <name>slip-two-a</name>
    <message>
        <source>The whole top of the formula is divided by 2a.</source>
        <translation>Todo o numerador da fórmula é dividido por 2a.</translation>
    </message>
</context>
<context>
    <name>slip-unknown-sign</name>
    <message>
        <source>The denominator may be negative or 0, so an inequality cannot simply be multiplied by it.</source>
        <translation>O denominador pode ser negativo ou 0, então não se pode simplesmente multiplicar uma desigualdade por ele.</translation>
    </message>
</context>
<context>
    <name>slip-unlike-terms</name>
    <message>
        <source>Only like terms combine: those with the same letters and the same exponents.</source>
        <translation>Só se reduzem termos semelhantes: os de mesmas letras e mesmos expoentes.</translation>
    </message>
</context>
<context>
    <name>slip-upside-down</name>
    <message>
        <source>Divide by the number in front of the unknown, not the other way round.</source>
        <translation>Divida pelo número que acompanha a incógnita, não o contrário.</translation>
    </message>
</context>
<context>
    <name>slip-zero-exponent</name>
    <message>
        <source>A power with the exponent 0 is 1.</source>
        <translation>Uma potência de expoente 0 vale 1.</translation>
    </message>
</context>
<context>
    <name>slip-zero-product</name>
    <message>
        <source>A product splits into cases only when the other side is 0.</source>
        <translation>Um produto só se separa em casos quando o outro lado é 0.</translation>
    </message>
</context>
<context>
    <name>slipped-exponents</name>
    <message>
        <source>Is the first line the exponents of the second?</source>
        <translation>A primeira linha são os expoentes da segunda?</translation>
    </message>
</context>
<context>
    <name>small-denominators-cancel</name>
    <message>
        <source>Multiply each term by it. The small denominators cancel.</source>
        <translation>Multiplique cada termo por ele. Os denominadores pequenos se cancelam.</translation>
    </message>
</context>
<context>
    <name>so-every-number</name>
    <message>
        <source>So every real number is a solution.</source>
        <translation>Logo, todo número real é solução.</translation>
    </message>
</context>
<context>
    <name>so-infinitely-many</name>
    <message>
        <source>So there are infinitely many solutions. For any value of %1:</source>
        <translation>Logo, há infinitas soluções. Para qualquer valor de %1:</translation>
    </message>
</context>
<context>
    <name>so-no-real-solution</name>
    <message>
        <source>So there is no real solution.</source>
        <translation>Logo, não há solução real.</translation>
    </message>
</context>
<context>
    <name>so-no-solution</name>
    <message>
        <source>So there is no solution.</source>
        <translation>Logo, não há solução.</translation>
    </message>
</context>
<context>
    <name>so-solution</name>
    <message>
        <source>So the solution is:</source>
        <translation>Logo, a solução é:</translation>
    </message>
</context>
<context>
    <name>so-solutions</name>
    <message>
        <source>So the solutions are:</source>
        <translation>Logo, as soluções são:</translation>
    </message>
</context>
<context>
    <name>solution-conditions</name>
    <message>
        <source>This holds for %1.</source>
        <translation>Isto vale para %1.</translation>
    </message>
</context>
<context>
    <name>solution-gained</name>
    <message>
        <source>This gains %1, which does not solve the line above.</source>
        <translation>Aqui aparece %1, que não é solução da linha anterior.</translation>
    </message>
</context>
<context>
    <name>solution-lost</name>
    <message>
        <source>This loses %1, which solves the line above.</source>
        <translation>Aqui se perde %1, que é solução da linha anterior.</translation>
    </message>
</context>
<context>
    <name>solution-rejected</name>
    <message>
        <source>This leaves out a value that does solve the exercise.</source>
        <translation>Isto descarta um valor que é solução do exercício.</translation>
    </message>
</context>
<context>
    <name>solve-by-substitution</name>
    <message>
        <source>With %1 this is the quadratic equation %2. Solve that.</source>
        <translation>Com %1 fica a equação do segundo grau %2. Resolva-a.</translation>
    </message>
</context>
<context>
    <name>solve-case</name>
    <message>
        <source>Solve %1.</source>
        <translation>Resolva %1.</translation>
    </message>
</context>
<context>
    <name>solve-linear-cases</name>
    <message>
        <source>Solve each linear equation.</source>
        <translation>Resolva cada equação linear.</translation>
    </message>
</context>
<context>
    <name>solve-modulo</name>
    <message>
        <source>Modulo a prime, PolyCalc solves one equation in one unknown.</source>
        <translation>Módulo um primo, o PolyCalc resolve uma equação com uma incógnita.</translation>
    </message>
</context>
<context>
    <name>solve-normal-equations</name>
    <message>
        <source>Solve for the coefficients.</source>
        <translation>Resolva para os coeficientes.</translation>
    </message>
</context>
<context>
    <name>solve-rest-for</name>
    <message>
        <source>Solve what is left for %1.</source>
        <translation>Isole %1 no que resta.</translation>
    </message>
</context>
<context>
    <name>solve-row-for</name>
    <message>
        <source>Solve %1 for %2.</source>
        <translation>Em %1, isole %2.</translation>
    </message>
</context>
<context>
    <name>solve-summary</name>
    <message>
        <source>The solutions of an equation, an inequality or a system</source>
        <translation>As soluções de uma equação, uma inequação ou um sistema</translation>
    </message>
</context>
<context>
    <name>solve-system</name>
    <message>
        <source>Solve these linear equations.</source>
        <translation>Resolva este sistema linear.</translation>
    </message>
</context>
<context>
    <name>solve-that-for</name>
    <message>
        <source>Solve for %1.</source>
        <translation>Isole %1.</translation>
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
        <translation>Nenhum método escolar vai além disto. O PolyCalc resolve com um algoritmo, com aritmética exata.</translation>
    </message>
</context>
<context>
    <name>sort-terms</name>
    <message>
        <source>Put the terms in order, from the highest degree down.</source>
        <translation>Ordene os termos do maior para o menor grau.</translation>
    </message>
</context>
<context>
    <name>spaced-digits</name>
    <message>
        <source>%1 is read as one number.</source>
        <translation>%1 é lido como um só número.</translation>
    </message>
</context>
<context>
    <name>split-already</name>
    <message>
        <source>So this was in partial fractions already.</source>
        <translation>Então já estava em frações parciais.</translation>
    </message>
</context>
<context>
    <name>split-chain</name>
    <message>
        <source>Write it as separate parts, which must all hold.</source>
        <translation>Escreva em partes separadas, que devem valer todas.</translation>
    </message>
</context>
<context>
    <name>split-middle</name>
    <message>
        <source>To factor, find two numbers whose product is %1 and whose sum is %2. They are %3 and %4. Split the middle term with them.</source>
        <translation>Para fatorar, procure dois números cujo produto seja %1 e cuja soma seja %2. São %3 e %4. Separe com eles o termo do meio.</translation>
    </message>
</context>
<context>
    <name>split-power-of-i</name>
    <message>
        <source>Split off as many factors %1 as you can.</source>
        <translation>Separe tantos fatores %1 quantos puder.</translation>
    </message>
</context>
<context>
    <name>square-both</name>
    <message>
        <source>Square both sides. This can add false solutions, so check at the end.</source>
        <translation>Eleve os dois membros ao quadrado. Isso pode acrescentar soluções falsas, logo confira no fim.</translation>
    </message>
</context>
<context>
    <name>square-not-negative</name>
    <message>
        <source>The square of a real number is never negative.</source>
        <translation>O quadrado de um número real nunca é negativo.</translation>
    </message>
</context>
<context>
    <name>square-of-difference</name>
    <message>
        <source>Use the square of a difference: %1.</source>
        <translation>Use o quadrado da diferença: %1.</translation>
    </message>
</context>
<context>
    <name>square-of-sum</name>
    <message>
        <source>Use the square of a sum: %1.</source>
        <translation>Use o quadrado da soma: %1.</translation>
    </message>
</context>
<context>
    <name>square-of-sum-rule</name>
    <message>
        <source>Square the bracket, using %1.</source>
        <translation>Eleve o parêntese ao quadrado, usando %1.</translation>
    </message>
</context>
<context>
    <name>stage-calculating</name>
    <message>
        <source>Calculating and checking… %1 s</source>
        <translation>Calculando e verificando… %1 s</translation>
    </message>
</context>
<context>
    <name>stage-expanding</name>
    <message>
        <source>Multiplying out… %1 s</source>
        <translation>Desenvolvendo… %1 s</translation>
    </message>
</context>
<context>
    <name>stage-explaining</name>
    <message>
        <source>Working out the steps… %1 s</source>
        <translation>Preparando os passos… %1 s</translation>
    </message>
</context>
<context>
    <name>stage-reading</name>
    <message>
        <source>Reading the input… %1 s</source>
        <translation>Lendo a entrada… %1 s</translation>
    </message>
</context>
<context>
    <name>stage-writing</name>
    <message>
        <source>Writing the result… %1 s</source>
        <translation>Escrevendo o resultado… %1 s</translation>
    </message>
</context>
<context>
    <name>standard-form</name>
    <message>
        <source>Write it in standard form.</source>
        <translation>Escreva na forma reduzida e ordenada.</translation>
    </message>
</context>
<context>
    <name>standard-system</name>
    <message>
        <source>Write each equation with the unknowns in order on the left.</source>
        <translation>Escreva cada equação com as incógnitas em ordem à esquerda.</translation>
    </message>
</context>
<context>
    <name>standard-whole</name>
    <message>
        <source>Clear the fractions and decimals, and write the unknowns in order on the left.</source>
        <translation>Elimine as frações e os decimais, e escreva as incógnitas em ordem à esquerda.</translation>
    </message>
</context>
<context>
    <name>stays-by-computer</name>
    <message>
        <source>No pattern fits %1, and a computer algorithm confirms that it does not factor.</source>
        <translation>Nenhum caso conhecido serve para %1, e um algoritmo de computador confirma que não se fatora.</translation>
    </message>
</context>
<context>
    <name>stray-comma</name>
    <message>
        <source>A comma belongs inside a number, a list of numbers or a call.</source>
        <translation>Uma vírgula fica dentro de um número, de uma lista de números ou de uma chamada.</translation>
    </message>
</context>
<context>
    <name>stray-equals</name>
    <message>
        <source>An equation has one = sign, outside all brackets.</source>
        <translation>Uma equação tem um só sinal =, fora de todos os parênteses.</translation>
    </message>
</context>
<context>
    <name>stray-relation</name>
    <message>
        <source>%1 cannot stand inside a formula.</source>
        <translation>%1 não pode ficar dentro de uma fórmula.</translation>
    </message>
</context>
<context>
    <name>stray-subscript</name>
    <message>
        <source>A subscript belongs right after a variable, as in x_1.</source>
        <translation>Um índice fica logo depois de uma variável, como em x_1.</translation>
    </message>
</context>
<context>
    <name>substitute-back</name>
    <message>
        <source>Put %1 back in place of %2.</source>
        <translation>Ponha %1 de volta no lugar de %2.</translation>
    </message>
</context>
<context>
    <name>substitute-given</name>
    <message>
        <source>Put %1 in place of %2 in %3.</source>
        <translation>Ponha %1 no lugar de %2 em %3.</translation>
    </message>
</context>
<context>
    <name>substitute-row</name>
    <message>
        <source>Put that in place of %1 in %2.</source>
        <translation>Ponha isso no lugar de %1 em %2.</translation>
    </message>
</context>
<context>
    <name>subtract-bounds</name>
    <message>
        <source>The integral is the difference of the two.</source>
        <translation>A integral é a diferença dos dois.</translation>
    </message>
</context>
<context>
    <name>subtract-from-all</name>
    <message>
        <source>Subtract %1 from all three parts.</source>
        <translation>Subtraia %1 das três partes.</translation>
    </message>
</context>
<context>
    <name>subtract-from-both</name>
    <message>
        <source>Subtract %1 from both sides.</source>
        <translation>Subtraia %1 dos dois membros.</translation>
    </message>
</context>
<context>
    <name>subtract-rows</name>
    <message>
        <source>Subtract %2 from %1, so that %3 drops out.</source>
        <translation>Subtraia %2 de %1, para que %3 desapareça.</translation>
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
        <translation>Subtrair</translation>
    </message>
</context>
<context>
    <name>subtract-to-get-zero</name>
    <message>
        <source>Subtract %1 from both sides, to get 0 on the right.</source>
        <translation>Subtraia %1 dos dois membros, para ficar 0 à direita.</translation>
    </message>
</context>
<context>
    <name>sum-of-cubes</name>
    <message>
        <source>Use the sum of two cubes: %1.</source>
        <translation>Use a soma de dois cubos: %1.</translation>
    </message>
</context>
<context>
    <name>sum-of-squares-stays</name>
    <message>
        <source>%1 is a sum of two squares, and does not factor.</source>
        <translation>%1 é uma soma de dois quadrados, e não se fatora.</translation>
    </message>
</context>
<context>
    <name>sum-rule</name>
    <message>
        <source>Differentiate term by term (the sum rule).</source>
        <translation>Derive termo a termo (regra da soma).</translation>
    </message>
</context>
<context>
    <name>sum-times-difference</name>
    <message>
        <source>Use the difference of two squares: %1.</source>
        <translation>Use a diferença de dois quadrados: %1.</translation>
    </message>
</context>
<context>
    <name>swap-sides</name>
    <message>
        <source>Swap the two sides.</source>
        <translation>Troque os dois membros.</translation>
    </message>
</context>
<context>
    <name>synthetic-caption</name>
    <message>
        <source>Bring down the first coefficient; then multiply by %1 and add, column by column. The last sum is the remainder, and the others give the quotient %2.</source>
        <translation>Baixe o primeiro coeficiente; depois multiplique por %1 e some, coluna a coluna. A última soma é o resto, e as outras dão o quociente %2.</translation>
    </message>
</context>
<context>
    <name>synthetic-division</name>
    <message>
        <source>Synthetic division</source>
        <translation>Briot-Ruffini</translation>
    </message>
</context>
<context>
    <name>synthetic-scaled-caption</name>
    <message>
        <source>Bring down the first coefficient; then multiply by %1 and add, column by column. The last sum is the remainder. The others, divided by %3, give the quotient %2.</source>
        <translation>Baixe o primeiro coeficiente; depois multiplique por %1 e some, coluna a coluna. A última soma é o resto. As outras, divididas por %3, dão o quociente %2.</translation>
    </message>
</context>
<context>
    <name>system-not-followed</name>
    <message>
        <source>This does not follow from the equations of the system.</source>
        <translation>Isto não decorre das equações do sistema.</translation>
    </message>
</context>
<context>
    <name>system-part</name>
    <message>
        <source>This holds for only some of the solutions of the system.</source>
        <translation>Isto só vale para algumas das soluções do sistema.</translation>
    </message>
</context>
<context>
    <name>system-with-letters</name>
    <message>
        <source>With other letters as constants, PolyCalc solves one equation, or a linear system.</source>
        <translation>Com outras letras como constantes, o PolyCalc resolve uma equação, ou um sistema linear.</translation>
    </message>
</context>
<context>
    <name>tag-as-factor</name>
    <message>
        <source>%1 is read as a factor, not as the number of an equation.</source>
        <translation>%1 é lido como um fator, não como o número de uma equação.</translation>
    </message>
</context>
<context>
    <name>tag-or-factor</name>
    <message>
        <source>Is “%1” the number of an equation or of a footnote, or is it a factor?</source>
        <translation>“%1” é o número de uma equação ou de uma nota de rodapé, ou é um fator?</translation>
    </message>
</context>
<context>
    <name>take-all-factors</name>
    <message>
        <source>Take every factor that any of them has, with its highest exponent.</source>
        <translation>Tome os fatores comuns e não comuns, com o maior expoente.</translation>
    </message>
</context>
<context>
    <name>take-even-root</name>
    <message>
        <source>Take the root of both sides. It can be positive or negative.</source>
        <translation>Extraia a raiz dos dois membros. Ela pode ser positiva ou negativa.</translation>
    </message>
</context>
<context>
    <name>take-odd-root</name>
    <message>
        <source>Take the root of both sides.</source>
        <translation>Extraia a raiz dos dois membros.</translation>
    </message>
</context>
<context>
    <name>take-out-leading</name>
    <message>
        <source>Take %1 out of the terms with %2.</source>
        <translation>Ponha %1 em evidência nos termos com %2.</translation>
    </message>
</context>
<context>
    <name>take-out-minus</name>
    <message>
        <source>Take out a minus, so that the leading term is positive.</source>
        <translation>Ponha um menos em evidência, para o termo dominante ficar positivo.</translation>
    </message>
</context>
<context>
    <name>take-out-perfect-power</name>
    <message>
        <source>Take its root, and write that in front.</source>
        <translation>Extraia a raiz dela e escreva-a à frente.</translation>
    </message>
</context>
<context>
    <name>take-rational-root</name>
    <message>
        <source>Take the square root.</source>
        <translation>Extraia a raiz quadrada.</translation>
    </message>
</context>
<context>
    <name>take-roots</name>
    <message>
        <source>Take the square root of both sides. It can be positive or negative.</source>
        <translation>Extraia a raiz quadrada dos dois membros. Ela pode ser positiva ou negativa.</translation>
    </message>
</context>
<context>
    <name>take-roots-of-each</name>
    <message>
        <source>Take the square roots of each value, with both signs.</source>
        <translation>Extraia as raízes quadradas de cada valor, com os dois sinais.</translation>
    </message>
</context>
<context>
    <name>take-shared-factors</name>
    <message>
        <source>Take each factor that they all have, with its lowest exponent.</source>
        <translation>Tome cada fator comum a todos, com seu menor expoente.</translation>
    </message>
</context>
<context>
    <name>term-by-term</name>
    <message>
        <source>Term by term:</source>
        <translation>Termo a termo:</translation>
    </message>
</context>
<context>
    <name>term-to-remainder</name>
    <message>
        <source>%1 is not a multiple of %2, so it goes to the remainder. Go on with what is left.</source>
        <translation>%1 não é múltiplo de %2, logo vai para o resto. Continue com o que sobra.</translation>
    </message>
</context>
<context>
    <name>terms-differ</name>
    <message>
        <source>Multiplied out, this line has %1 where there should be %2.</source>
        <translation>Desenvolvida, esta linha tem %1 onde deveria haver %2.</translation>
    </message>
</context>
<context>
    <name>terms-extra</name>
    <message>
        <source>Multiplied out, this line has %1 too much.</source>
        <translation>Desenvolvida, esta linha tem %1 a mais.</translation>
    </message>
</context>
<context>
    <name>terms-left-number-right</name>
    <message>
        <source>Collect the terms with %1 on the left, and the numbers on the right.</source>
        <translation>Junte os termos com %1 à esquerda, e os números à direita.</translation>
    </message>
</context>
<context>
    <name>terms-missing</name>
    <message>
        <source>Multiplied out, this line lacks %1.</source>
        <translation>Desenvolvida, falta %1 nesta linha.</translation>
    </message>
</context>
<context>
    <name>terms-summary</name>
    <message>
        <source>The terms of P, as a list</source>
        <translation>Os termos de P, como lista</translation>
    </message>
</context>
<context>
    <name>terms-title</name>
    <message>
        <source>Term list</source>
        <translation>Lista de termos</translation>
    </message>
</context>
<context>
    <name>test-point</name>
    <message>
        <source>This is read as a number to test.</source>
        <translation>Isto é lido como um número de teste.</translation>
    </message>
</context>
<context>
    <name>test-values</name>
    <message>
        <source>The sign can change only at these places. Test a number from each interval: %1.</source>
        <translation>O sinal só pode mudar nestes pontos. Teste um número de cada intervalo: %1.</translation>
    </message>
</context>
<context>
    <name>the-roots</name>
    <message>
        <source>So these are the roots.</source>
        <translation>Então estas são as raízes.</translation>
    </message>
</context>
<context>
    <name>thousands-in-table</name>
    <message>
        <source>%1 is read as %2, since the table has the other decimal mark.</source>
        <translation>%1 é lido como %2, pois a tabela usa o outro separador decimal.</translation>
    </message>
</context>
<context>
    <name>tidy-radicals</name>
    <message>
        <source>This operation takes only rational numbers. Use Simplify for roots and i.</source>
        <translation>Esta operação só aceita números racionais. Use Simplificar para raízes e i.</translation>
    </message>
</context>
<context>
    <name>tidy-rules</name>
    <message>
        <source>Work out the numbers, collect equal terms, join equal factors into powers, and sort. No bracket is multiplied out.</source>
        <translation>Calcule os números, reduza os termos iguais, junte os fatores iguais em potências e ordene. Nada entre parênteses é desenvolvido.</translation>
    </message>
</context>
<context>
    <name>tidy-summary</name>
    <message>
        <source>P simplified with its brackets kept</source>
        <translation>P simplificado sem tirar os parênteses</translation>
    </message>
</context>
<context>
    <name>tidy-title</name>
    <message>
        <source>Tidy</source>
        <translation>Arrumar</translation>
    </message>
</context>
<context>
    <name>times-conjugate</name>
    <message>
        <source>Multiply the top and the bottom by the conjugate of the denominator, %1.</source>
        <translation>Multiplique em cima e embaixo pelo conjugado do denominador, %1.</translation>
    </message>
</context>
<context>
    <name>times-reciprocal</name>
    <message>
        <source>To divide, multiply by the reciprocal.</source>
        <translation>Para dividir, multiplique pelo inverso.</translation>
    </message>
</context>
<context>
    <name>to-label</name>
    <message>
        <source>to</source>
        <translation>até</translation>
    </message>
</context>
<context>
    <name>to-spoken</name>
    <message>
        <source>Upper bound</source>
        <translation>Limite superior</translation>
    </message>
</context>
<context>
    <name>too-deep-for-language</name>
    <message>
        <source>%1 cannot read brackets that are nested more than %2 deep.</source>
        <translation>%1 não consegue ler parênteses aninhados em mais de %2 níveis.</translation>
    </message>
</context>
<context>
    <name>too-few-points</name>
    <message>
        <source>A fit of degree %1 needs points at %2 different x. These allow the degree %3 at most.</source>
        <translation>Um ajuste de grau %1 precisa de pontos em %2 valores diferentes de x. Estes permitem no máximo o grau %3.</translation>
    </message>
</context>
<context>
    <name>too-large-to-plot</name>
    <message>
        <source>%1 is too large to plot, or is not written as a plain formula.</source>
        <translation>%1 é grande demais para o gráfico, ou não está escrito como uma fórmula simples.</translation>
    </message>
</context>
<context>
    <name>too-many-lines</name>
    <message>
        <source>Only the first 200 lines are checked.</source>
        <translation>Só as primeiras 200 linhas são conferidas.</translation>
    </message>
</context>
<context>
    <name>too-many-names</name>
    <message>
        <source>There can be no more than 500 names.</source>
        <translation>Não pode haver mais de 500 nomes.</translation>
    </message>
</context>
<context>
    <name>too-many-sliders</name>
    <message>
        <source>There are too many variables to plot.</source>
        <translation>Há variáveis demais para o gráfico.</translation>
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
        <translation>Trinômios ax² + bx + c</translation>
    </message>
</context>
<context>
    <name>topic-adding-fractions</name>
    <message>
        <source>Adding and subtracting fractions</source>
        <translation>Soma e subtração de frações</translation>
    </message>
</context>
<context>
    <name>topic-cancelling</name>
    <message>
        <source>Cancelling fractions</source>
        <translation>Simplificação de frações</translation>
    </message>
</context>
<context>
    <name>topic-chain-rule</name>
    <message>
        <source>The chain rule</source>
        <translation>A regra da cadeia</translation>
    </message>
</context>
<context>
    <name>topic-common-factor</name>
    <message>
        <source>Taking out a common factor</source>
        <translation>Fator comum</translation>
    </message>
</context>
<context>
    <name>topic-completing-the-square</name>
    <message>
        <source>Solving by completing the square</source>
        <translation>Resolver completando o quadrado</translation>
    </message>
</context>
<context>
    <name>topic-complex-numbers</name>
    <message>
        <source>Complex numbers</source>
        <translation>Números complexos</translation>
    </message>
</context>
<context>
    <name>topic-composing</name>
    <message>
        <source>Composing</source>
        <translation>Composição</translation>
    </message>
</context>
<context>
    <name>topic-cubes</name>
    <message>
        <source>Sums and differences of cubes</source>
        <translation>Somas e diferenças de cubos</translation>
    </message>
</context>
<context>
    <name>topic-difference-of-squares</name>
    <message>
        <source>Differences of squares</source>
        <translation>Diferenças de quadrados</translation>
    </message>
</context>
<context>
    <name>topic-elimination</name>
    <message>
        <source>Systems by elimination</source>
        <translation>Sistemas por eliminação</translation>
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
        <translation>Propriedades das potências</translation>
    </message>
</context>
<context>
    <name>topic-gcd</name>
    <message>
        <source>Greatest common divisor</source>
        <translation>Máximo divisor comum</translation>
    </message>
</context>
<context>
    <name>topic-grouping</name>
    <message>
        <source>Factoring by grouping</source>
        <translation>Fatoração por agrupamento</translation>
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
        <translation>Mínimo múltiplo comum</translation>
    </message>
</context>
<context>
    <name>topic-like-terms</name>
    <message>
        <source>Collecting like terms</source>
        <translation>Termos semelhantes</translation>
    </message>
</context>
<context>
    <name>topic-linear-equations</name>
    <message>
        <source>Linear equations</source>
        <translation>Equações lineares</translation>
    </message>
</context>
<context>
    <name>topic-linear-inequalities</name>
    <message>
        <source>Linear inequalities</source>
        <translation>Inequações lineares</translation>
    </message>
</context>
<context>
    <name>topic-long-division</name>
    <message>
        <source>Long division</source>
        <translation>Divisão longa</translation>
    </message>
</context>
<context>
    <name>topic-multiplying</name>
    <message>
        <source>Multiplying out</source>
        <translation>Multiplicação</translation>
    </message>
</context>
<context>
    <name>topic-multiplying-fractions</name>
    <message>
        <source>Multiplying and dividing fractions</source>
        <translation>Produto e quociente de frações</translation>
    </message>
</context>
<context>
    <name>topic-partial-fractions</name>
    <message>
        <source>Partial fractions</source>
        <translation>Frações parciais</translation>
    </message>
</context>
<context>
    <name>topic-perfect-squares</name>
    <message>
        <source>Perfect squares</source>
        <translation>Quadrados perfeitos</translation>
    </message>
</context>
<context>
    <name>topic-polynomial-equations</name>
    <message>
        <source>Equations of higher degree</source>
        <translation>Equações de grau superior</translation>
    </message>
</context>
<context>
    <name>topic-power-rule</name>
    <message>
        <source>The power rule</source>
        <translation>A regra da potência</translation>
    </message>
</context>
<context>
    <name>topic-product-rule</name>
    <message>
        <source>The product rule</source>
        <translation>A regra do produto</translation>
    </message>
</context>
<context>
    <name>topic-quadratic-formula</name>
    <message>
        <source>The quadratic formula</source>
        <translation>A fórmula quadrática</translation>
    </message>
</context>
<context>
    <name>topic-quadratics-by-factoring</name>
    <message>
        <source>Solving by factoring</source>
        <translation>Resolver por fatoração</translation>
    </message>
</context>
<context>
    <name>topic-quotient-rule</name>
    <message>
        <source>The quotient rule</source>
        <translation>A regra do quociente</translation>
    </message>
</context>
<context>
    <name>topic-radical-equations</name>
    <message>
        <source>Radical equations</source>
        <translation>Equações irracionais</translation>
    </message>
</context>
<context>
    <name>topic-radicals</name>
    <message>
        <source>Simplifying radicals</source>
        <translation>Simplificação de radicais</translation>
    </message>
</context>
<context>
    <name>topic-rational-equations</name>
    <message>
        <source>Rational equations</source>
        <translation>Equações racionais</translation>
    </message>
</context>
<context>
    <name>topic-rationalising</name>
    <message>
        <source>Rationalising denominators</source>
        <translation>Racionalização</translation>
    </message>
</context>
<context>
    <name>topic-sign-charts</name>
    <message>
        <source>Quadratic and rational inequalities</source>
        <translation>Inequações quadráticas e racionais</translation>
    </message>
</context>
<context>
    <name>topic-special-products</name>
    <message>
        <source>Special products</source>
        <translation>Produtos notáveis</translation>
    </message>
</context>
<context>
    <name>topic-square-roots</name>
    <message>
        <source>Solving by square roots</source>
        <translation>Resolver com raízes quadradas</translation>
    </message>
</context>
<context>
    <name>topic-substitution</name>
    <message>
        <source>Systems by substitution</source>
        <translation>Sistemas por substituição</translation>
    </message>
</context>
<context>
    <name>topic-trinomials</name>
    <message>
        <source>Trinomials x² + bx + c</source>
        <translation>Trinômios x² + bx + c</translation>
    </message>
</context>
<context>
    <name>topic-vertex-form</name>
    <message>
        <source>Vertex form</source>
        <translation>Forma canônica</translation>
    </message>
</context>
<context>
    <name>trait-excluded-end</name>
    <message>
        <source>end, not included</source>
        <translation>extremo, não incluído</translation>
    </message>
</context>
<context>
    <name>trait-extreme</name>
    <message>
        <source>turning point</source>
        <translation>ponto extremo</translation>
    </message>
</context>
<context>
    <name>trait-given</name>
    <message>
        <source>given point</source>
        <translation>ponto dado</translation>
    </message>
</context>
<context>
    <name>trait-hole</name>
    <message>
        <source>hole</source>
        <translation>descontinuidade removível</translation>
    </message>
</context>
<context>
    <name>trait-inflection</name>
    <message>
        <source>inflection</source>
        <translation>ponto de inflexão</translation>
    </message>
</context>
<context>
    <name>trait-intercept</name>
    <message>
        <source>intercept</source>
        <translation>interseção com o eixo</translation>
    </message>
</context>
<context>
    <name>trait-maximum</name>
    <message>
        <source>local maximum</source>
        <translation>máximo local</translation>
    </message>
</context>
<context>
    <name>trait-meeting</name>
    <message>
        <source>meets Q</source>
        <translation>encontra Q</translation>
    </message>
</context>
<context>
    <name>trait-minimum</name>
    <message>
        <source>local minimum</source>
        <translation>mínimo local</translation>
    </message>
</context>
<context>
    <name>trait-root</name>
    <message>
        <source>root</source>
        <translation>raiz</translation>
    </message>
</context>
<context>
    <name>trait-singular</name>
    <message>
        <source>singular point</source>
        <translation>ponto singular</translation>
    </message>
</context>
<context>
    <name>trait-solution</name>
    <message>
        <source>solution</source>
        <translation>solução</translation>
    </message>
</context>
<context>
    <name>tree-summary</name>
    <message>
        <source>The structure of P after tidying</source>
        <translation>A estrutura de P depois de arrumado</translation>
    </message>
</context>
<context>
    <name>tree-title</name>
    <message>
        <source>Tree</source>
        <translation>Árvore</translation>
    </message>
</context>
<context>
    <name>try-residues</name>
    <message>
        <source>Modulo %1 there are only %1 values. Try each in %2.</source>
        <translation>Módulo %1 só há %1 valores. Teste cada um em %2.</translation>
    </message>
</context>
<context>
    <name>try-root</name>
    <message>
        <source>Try them by synthetic division. For %1 the remainder is 0.</source>
        <translation>Teste-os por Briot-Ruffini. Para %1, o resto é 0.</translation>
    </message>
</context>
<context>
    <name>turn-brackets</name>
    <message>
        <source>Write the brackets backwards, which removes the minus in front.</source>
        <translation>Escreva os parênteses ao contrário, o que elimina o sinal de menos da frente.</translation>
    </message>
</context>
<context>
    <name>turn-denominator</name>
    <message>
        <source>Change the signs of a denominator, and with them the sign in front of its fraction.</source>
        <translation>Troque os sinais de um denominador e, com eles, o sinal à frente da sua fração.</translation>
    </message>
</context>
<context>
    <name>turn-fraction</name>
    <message>
        <source>A negative exponent turns a fraction upside down: %1.</source>
        <translation>Um expoente negativo inverte a fração: %1.</translation>
    </message>
</context>
<context>
    <name>two-cases</name>
    <message>
        <source>Write the two cases.</source>
        <translation>Escreva os dois casos.</translation>
    </message>
</context>
<context>
    <name>two-clauses</name>
    <message>
        <source>“%1” is given as both %2 and %3.</source>
        <translation>“%1” é dado ao mesmo tempo como %2 e como %3.</translation>
    </message>
</context>
<context>
    <name>two-decimal-marks</name>
    <message>
        <source>“%3” in row %1, column %2 has another decimal mark than the numbers before it.</source>
        <translation>“%3”, na linha %1, coluna %2, tem um separador decimal diferente do dos números anteriores.</translation>
    </message>
</context>
<context>
    <name>two-heights</name>
    <message>
        <source>Two different points lie at %1, and no polynomial passes through both. A fit with a degree takes such points.</source>
        <translation>Há dois pontos diferentes em %1, e nenhum polinômio passa pelos dois. Um ajuste com um grau aceita pontos assim.</translation>
    </message>
</context>
<context>
    <name>two-meanings-of-i</name>
    <message>
        <source>The imaginary unit is needed here. Is this %1 that unit, or a variable?</source>
        <translation>Aqui é preciso a unidade imaginária. Este %1 é essa unidade, ou uma variável?</translation>
    </message>
</context>
<context>
    <name>two-minus-signs</name>
    <message>
        <source>Two minus signs make a plus.</source>
        <translation>Menos com menos dá mais.</translation>
    </message>
</context>
<context>
    <name>two-operands</name>
    <message>
        <source>%1 takes two operands, P and Q, but got %2.</source>
        <translation>%1 recebe dois operandos, P e Q, mas recebeu %2.</translation>
    </message>
</context>
<context>
    <name>two-values</name>
    <message>
        <source>%1 is given two values.</source>
        <translation>%1 recebe dois valores.</translation>
    </message>
</context>
<context>
    <name>unclear-cell</name>
    <message>
        <source>What does “%3” in row %1, column %2 mean?</source>
        <translation>O que significa “%3” na linha %1, coluna %2?</translation>
    </message>
</context>
<context>
    <name>unclosed-bracket</name>
    <message>
        <source>This %1 is never closed.</source>
        <translation>Este %1 nunca é fechado.</translation>
    </message>
</context>
<context>
    <name>unclosed-quote</name>
    <message>
        <source>This quotation mark starts a name, but none ends it.</source>
        <translation>Estas aspas começam um nome, mas nenhuma o fecha.</translation>
    </message>
</context>
<context>
    <name>undefined-for-sliders</name>
    <message>
        <source>With these values, something divides by zero.</source>
        <translation>Com estes valores, algo é dividido por zero.</translation>
    </message>
</context>
<context>
    <name>undefined-there</name>
    <message>
        <source>With this put in, P divides by zero, so it has no value.</source>
        <translation>Ao substituir, P divide por zero, então não tem valor.</translation>
    </message>
</context>
<context>
    <name>under-one-root</name>
    <message>
        <source>Divide under one root.</source>
        <translation>Divida sob uma só raiz.</translation>
    </message>
</context>
<context>
    <name>uneven-row</name>
    <message>
        <source>Row %1 has %2 cells, but the table starts with %3.</source>
        <translation>A linha %1 tem %2 células, mas a tabela começa com %3.</translation>
    </message>
</context>
<context>
    <name>unfit-definition-name</name>
    <message>
        <source>“%1” cannot be a name. Take a letter, or a word that is no operation.</source>
        <translation>“%1” não pode ser um nome. Escolha uma letra, ou uma palavra que não seja uma operação.</translation>
    </message>
</context>
<context>
    <name>unfit-identifier</name>
    <message>
        <source>%1 cannot have a variable named “%2”. Rename it.</source>
        <translation>%1 não admite uma variável chamada “%2”. Mude o nome dela.</translation>
    </message>
</context>
<context>
    <name>unfit-name</name>
    <message>
        <source>A name cannot hold a line break, a control character or a &quot;.</source>
        <translation>Um nome não pode ter quebra de linha, caractere de controle nem &quot;.</translation>
    </message>
</context>
<context>
    <name>union</name>
    <message>
        <source>Keep the numbers that satisfy at least one of the parts.</source>
        <translation>Fique com os números que satisfazem pelo menos uma das partes.</translation>
    </message>
</context>
<context>
    <name>unit-in-cell</name>
    <message>
        <source>“%3” in row %1, column %2 has a unit. Should that be left out?</source>
        <translation>“%3”, na linha %1, coluna %2, tem uma unidade. Ela deve ser omitida?</translation>
    </message>
</context>
<context>
    <name>unknown-call</name>
    <message>
        <source>PolyCalc knows no operation or name “%1”.</source>
        <translation>O PolyCalc não conhece nenhuma operação nem nome “%1”.</translation>
    </message>
</context>
<context>
    <name>unknown-character</name>
    <message>
        <source>PolyCalc does not know what %1 means here.</source>
        <translation>O PolyCalc não sabe o que %1 significa aqui.</translation>
    </message>
</context>
<context>
    <name>unknown-command</name>
    <message>
        <source>PolyCalc does not know the LaTeX command %1.</source>
        <translation>O PolyCalc não conhece o comando LaTeX %1.</translation>
    </message>
</context>
<context>
    <name>unknown-drops-out</name>
    <message>
        <source>%1 has dropped out.</source>
        <translation>%1 desapareceu.</translation>
    </message>
</context>
<context>
    <name>unknown-field</name>
    <message>
        <source>The field “%1” is not known.</source>
        <translation>O campo “%1” não é conhecido.</translation>
    </message>
</context>
<context>
    <name>unknown-format</name>
    <message>
        <source>“%1” is no format. There are text, unicode, latex, python, explicit, html, mathml and spoken.</source>
        <translation>“%1” não é um formato. Existem text, unicode, latex, python, explicit, html, mathml e spoken.</translation>
    </message>
</context>
<context>
    <name>unknown-function</name>
    <message>
        <source>%1 is the derivative of %2, which is not defined. If d is a variable, put * after it.</source>
        <translation>%1 é a derivada de %2, que não está definida. Se d for uma variável, ponha * depois dela.</translation>
    </message>
</context>
<context>
    <name>unknown-letter</name>
    <message>
        <source>Nothing says what %1 stands for.</source>
        <translation>Nada diz o que %1 representa.</translation>
    </message>
</context>
<context>
    <name>unknown-method</name>
    <message>
        <source>The methods are %1. “%2” is none of them.</source>
        <translation>Os métodos são %1. “%2” não é nenhum deles.</translation>
    </message>
</context>
<context>
    <name>unknown-operation</name>
    <message>
        <source>There is no operation named “%1”.</source>
        <translation>Não há operação chamada “%1”.</translation>
    </message>
</context>
<context>
    <name>unknown-order</name>
    <message>
        <source>“%1” is no order of terms. There are degree, alphabetical and ascending.</source>
        <translation>“%1” não é uma ordem de termos. Existem degree, alphabetical e ascending.</translation>
    </message>
</context>
<context>
    <name>unknowns-cancel</name>
    <message>
        <source>The unknown cancels.</source>
        <translation>A incógnita se cancela.</translation>
    </message>
</context>
<context>
    <name>unknowns-to-left</name>
    <message>
        <source>In %1, collect the unknowns on the left.</source>
        <translation>Em %1, junte as incógnitas à esquerda.</translation>
    </message>
</context>
<context>
    <name>unopened-bracket</name>
    <message>
        <source>This %1 closes a bracket that was never opened.</source>
        <translation>Este %1 fecha parênteses que nunca foram abertos.</translation>
    </message>
</context>
<context>
    <name>unpaired-dollar</name>
    <message>
        <source>This $ starts LaTeX, but no $ ends it.</source>
        <translation>Este $ começa LaTeX, mas nenhum $ o fecha.</translation>
    </message>
</context>
<context>
    <name>unreadable-file</name>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation>Não é possível ler %1: %2.</translation>
    </message>
</context>
<context>
    <name>unused-option</name>
    <message>
        <source>This operation has no use for “%1”.</source>
        <translation>Esta operação não usa “%1”.</translation>
    </message>
</context>
<context>
    <name>unverified</name>
    <message>
        <source>PolyCalc found no answer that passed its own check, so it gives none.</source>
        <translation>O PolyCalc não achou resposta que passasse na sua própria verificação, então não dá nenhuma.</translation>
    </message>
</context>
<context>
    <name>unverified-working</name>
    <message>
        <source>The working for this could not be verified, so it is not shown. The result was calculated without it.</source>
        <translation>Não foi possível verificar a resolução, então ela não é mostrada. O resultado foi calculado sem ela.</translation>
    </message>
</context>
<context>
    <name>upper-bound</name>
    <message>
        <source>Put in the upper bound, %1.</source>
        <translation>Substitua o limite superior, %1.</translation>
    </message>
</context>
<context>
    <name>upper-less-lower</name>
    <message>
        <source>Put in the upper bound, and subtract the value at the lower one.</source>
        <translation>Substitua o limite superior e subtraia o valor no inferior.</translation>
    </message>
</context>
<context>
    <name>value-there</name>
    <message>
        <source>The value there is %1, not 0.</source>
        <translation>O valor aí é %1, não 0.</translation>
    </message>
</context>
<context>
    <name>values-differ</name>
    <message>
        <source>Simplified, this line is %1, but the line above is %2.</source>
        <translation>Simplificada, esta linha é %1, mas a anterior é %2.</translation>
    </message>
</context>
<context>
    <name>var-label</name>
    <message>
        <source>Variable</source>
        <translation>Variável</translation>
    </message>
</context>
<context>
    <name>variable-absolute</name>
    <message>
        <source>An absolute value is not a polynomial.</source>
        <translation>Um módulo não é um polinômio.</translation>
    </message>
</context>
<context>
    <name>variable-exponent</name>
    <message>
        <source>A variable in an exponent is not a polynomial.</source>
        <translation>Uma variável em um expoente não é um polinômio.</translation>
    </message>
</context>
<context>
    <name>variable-root</name>
    <message>
        <source>A root of a variable, or an exponent that is not whole, is not a polynomial.</source>
        <translation>A raiz de uma variável, ou um expoente não inteiro, não é um polinômio.</translation>
    </message>
</context>
<context>
    <name>which-columns</name>
    <message>
        <source>Where in this table are x and y? A first line such as “x = column 1, y = column 3” says so.</source>
        <translation>Onde estão x e y nesta tabela? Uma primeira linha como “x = column 1, y = column 3” indica isso.</translation>
    </message>
</context>
<context>
    <name>whole-root-candidates</name>
    <message>
        <source>A rational root of %1 must be a factor of %2. So the candidates are %3.</source>
        <translation>Uma raiz racional de %1 deve ser um divisor de %2. Logo, os candidatos são %3.</translation>
    </message>
</context>
<context>
    <name>words</name>
    <message>
        <source>PolyCalc does not understand “%1” here.</source>
        <translation>O PolyCalc não entende “%1” aqui.</translation>
    </message>
</context>
<context>
    <name>words-not-followed</name>
    <message>
        <source>PolyCalc cannot follow the words of this line.</source>
        <translation>O PolyCalc não entende as palavras desta linha.</translation>
    </message>
</context>
<context>
    <name>work-out-exponents</name>
    <message>
        <source>Work out the exponents.</source>
        <translation>Calcule os expoentes.</translation>
    </message>
</context>
<context>
    <name>work-out-numbers</name>
    <message>
        <source>Work out the numbers.</source>
        <translation>Calcule os números.</translation>
    </message>
</context>
<context>
    <name>work-out-powers</name>
    <message>
        <source>Work out the powers.</source>
        <translation>Calcule as potências.</translation>
    </message>
</context>
<context>
    <name>work-out-radicand</name>
    <message>
        <source>Work out what is under the root.</source>
        <translation>Calcule o radicando.</translation>
    </message>
</context>
<context>
    <name>work-out-terms</name>
    <message>
        <source>Work out each term.</source>
        <translation>Calcule cada termo.</translation>
    </message>
</context>
<context>
    <name>worker-died</name>
    <message>
        <source>The calculation was stopped from outside, or crashed. Your input is safe.</source>
        <translation>O cálculo foi interrompido de fora, ou falhou. A sua entrada está a salvo.</translation>
    </message>
</context>
<context>
    <name>working</name>
    <message>
        <source>These lines are a working. Do you want its last line?</source>
        <translation>Estas linhas são uma resolução. Você quer a última linha?</translation>
    </message>
</context>
<context>
    <name>write-square</name>
    <message>
        <source>The first three terms are a perfect square.</source>
        <translation>Os três primeiros termos são um quadrado perfeito.</translation>
    </message>
</context>
<context>
    <name>write-with-letter</name>
    <message>
        <source>Write it with %1.</source>
        <translation>Escreva com %1.</translation>
    </message>
</context>
<context>
    <name>zero-exponent</name>
    <message>
        <source>Any number but 0, raised to the power 0, is 1: %1.</source>
        <translation>Todo número diferente de 0, elevado a 0, é 1: %1.</translation>
    </message>
</context>
<context>
    <name>zero-modulo</name>
    <message>
        <source>This divides by a multiple of %1, which is 0 modulo %1.</source>
        <translation>Isto divide por um múltiplo de %1, que é 0 módulo %1.</translation>
    </message>
</context>
<context>
    <name>zero-numerator</name>
    <message>
        <source>A fraction whose numerator is 0 is 0.</source>
        <translation>Uma fração cujo numerador é 0 vale 0.</translation>
    </message>
</context>
<context>
    <name>zero-power</name>
    <message>
        <source>A power is 0 only if its base is 0.</source>
        <translation>Uma potência só é 0 se a sua base for 0.</translation>
    </message>
</context>
<context>
    <name>zero-product</name>
    <message>
        <source>A product is 0 only if one of its factors is 0.</source>
        <translation>Um produto só é 0 se um dos seus fatores for 0.</translation>
    </message>
</context>
<context>
    <name>zero-to-zero</name>
    <message>
        <source>0⁰ is taken to be 1.</source>
        <translation>0⁰ é tomado como 1.</translation>
    </message>
</context>
<context>
    <name>zeros-of-factor</name>
    <message>
        <source>Find where %1 is 0.</source>
        <translation>Encontre onde %1 é 0.</translation>
    </message>
</context>
<context>
    <name>zeroth-power</name>
    <message>
        <source>A power with the exponent 0 is 1.</source>
        <translation>Uma potência de expoente 0 vale 1.</translation>
    </message>
</context>
<context>
    <name>zeroth-root</name>
    <message>
        <source>The index of a root cannot be 0.</source>
        <translation>O índice de uma raiz não pode ser 0.</translation>
    </message>
</context>
</TS>
