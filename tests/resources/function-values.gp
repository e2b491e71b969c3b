\\ Writes function-values.tsv:  gp -q -f function-values.gp > function-values.tsv
\\ A call is evaluated as it is written, with round brackets for square ones.
\\ The switches named here are those of the first attempt at 40 digits, which has 241 bits.

default(recover, 0);
default(parisize, 2^28);

Plus(x, y) = x + y;
Subtract(x, y) = x - y;
Minus(x) = -x;
Times(x, y) = x * y;
Divide(x, y) = x / y;
Power(x, y) = x^y;
Sqrt = sqrt;
Exp = exp;
Log = log;
Abs = abs;
Erfc = erfc;
Gamma = gamma;
Sin = sin;
Cos = cos;
Tan = tan;
Cot = cotan;
Sec(x) = 1 / cos(x);
Csc(x) = 1 / sin(x);
Sinh = sinh;
Cosh = cosh;
Tanh = tanh;
Coth = cotanh;
Sech(x) = 1 / cosh(x);
Csch(x) = 1 / sinh(x);
ArcSin = asin;
ArcCos = acos;
ArcTan = atan;
ArcCot(x) = atan(1 / x);
ArcSinh = asinh;
ArcCosh = acosh;
ArcTanh = atanh;
Erf(x) = 1 - erfc(x);
Factorial(x) = gamma(x + 1);
\\ At a large negative x, besseli leaves a rounding error in the imaginary part.
BesselI(m, x) = real(besseli(abs(m), x));
Binomial(n, k) =
{
  if (type(k) == "t_INT" && k < 1000,
    binomial(n, k),
    gamma(n + 1) / gamma(k + 1) / gamma(n - k + 1));
}
\\ The defining integral, on pieces that double in length, as far as the integrand matters.
OwenT(h, a) =
{
  my(end = if (h, min(abs(a), 30 / abs(h)), abs(a)), low = 0, high = 1/64, total = 0);
  while (low < end,
    total += intnum(x = low, min(high, end), exp(-(h * x)^2 / 2) / (1 + x^2));
    low = high;
    high *= 2);
  sign(a) * exp(-h^2 / 2) * total / (2 * Pi);
}

decimal(x) = if (x, strjoin(strsplit(strprintf("%.39e", x), " ")), "0");
written(call, digits) =
{
  default(realprecision, digits);
  my(z = eval(strjoin(strsplit(strjoin(strsplit(call, "["), "("), "]"), ")")));
  if (imag(z), Str(decimal(real(z)), ",", decimal(imag(z))), decimal(real(z)));
}
row(call, regime) =
{
  my(value = written(call, 200));
  if (value != written(call, 260), error(call, " depends on the precision"));
  print(call, "\t", regime, "\t", value);
}
\\ Writes a row for each function at each point. A point is an argument, followed by its regime.
rows(names, points) =
{
  foreach (strsplit(names, " "), name,
    forstep (i = 1, #points, 2, row(Str(name, "[", points[i], "]"), points[i + 1])));
}

{
print("# Made by function-values.gp with PARI/GP ", strjoin(version()[1..3], "."), ".");
print("# Each value is computed to 200 and to 260 digits, and both round to these 40.");
print("# A complex value is its real part, a comma and its imaginary part.");
print("# call\tregime\tvalue");

rows("Plus Subtract Times Divide", [
  "Pi,Sqrt[2]", "ordinary",  "Pi,10^-30", "unlike sizes",  "Pi+I,2-Sqrt[3]*I", "complex"]);
rows("Subtract", ["Exp[Pi*Sqrt[163]],640320^3+744", "thirty digits cancel"]);
rows("Minus Abs", [
  "Pi", "positive",  "1-Pi", "negative",  "Pi-355/113", "near zero",  "Pi-2*I", "complex"]);
rows("Sqrt", [
  "2", "ordinary",  "2/10^101", "tiny",  "10^101+1", "huge",  "-2", "negative",
  "2+3*I", "complex",  "-2+I/10^30", "above the cut",  "-2-I/10^30", "below the cut"]);
rows("Power", [
  "Pi,7", "by squaring",  "-Pi,-7", "negative base and exponent",  "Pi,-5/2", "by a square root",
  "Pi,1/3", "by a logarithm",  "2,Pi", "irrational exponent",  "Pi,10^6", "huge",
  "1+Pi/10^18,2^59-1", "last exponent by squaring",
  "1+Pi/10^18,2^59", "first exponent by a logarithm",
  "-Pi,1/3", "principal root",  "Pi+I,16", "complex, last by products",
  "Pi+I,17", "complex, first by a logarithm",  "Pi+I,-3", "complex reciprocal",
  "1+I,2-I/3", "complex exponent"]);
rows("Exp", [
  "1", "ordinary",  "-7/3", "negative",  "1/10^20", "tiny, with no halving",  "10^9", "huge",
  "-10^9", "huge and negative",  "2+3*I", "complex",  "10^20*I", "many turns"]);
rows("Log", [
  "2", "ordinary",  "1/3", "below 1",  "1+1/10^60", "just above the zero",
  "1-1/10^60", "just below the zero",  "3/10^1000", "tiny",  "3*10^1000", "huge",
  "-2", "on the cut",  "2+3*I", "right half plane",  "-2+I/10^30", "above the cut",
  "-2-I/10^30", "below the cut",  "2*I", "imaginary",  "3/5+4/5*I", "unit circle"]);

rows("Sin Cos Tan Cot Sec Csc", [
  "1", "ordinary",  "-7/3", "negative",  "1/10^15", "tiny, with no halving",  "10^22", "huge",
  "10^80", "more bits than the first attempt",  "Pi-1/10^50", "near Pi",
  "Pi/2+1/10^50", "near Pi/2",  "2+3*I", "complex"]);
rows("Sinh Cosh Tanh Coth Sech Csch", [
  "1", "ordinary",  "-7/3", "negative",  "1/10^60", "tiny",  "40", "both exponentials show",
  "-10^6", "huge and negative",  "2+3*I", "complex"]);
rows("ArcSin ArcCos ArcTanh", [
  "1/3", "ordinary",  "-4/5", "negative",  "1/10^60", "tiny",  "1-1/10^60", "near 1",
  "-1+1/10^60", "near -1",  "-2", "on the left cut",  "2", "on the right cut",
  "2+3*I", "complex",  "-2-3*I", "complex, third quadrant"]);
rows("ArcSin ArcCos", ["-1", "end of the real domain"]);
rows("ArcTan ArcCot ArcSinh", [
  "1/3", "ordinary",  "-7/3", "negative",  "1/10^60", "tiny",  "10^60", "huge",
  "-10^60", "huge and negative",  "2+3*I", "complex",  "-2-3*I", "complex, third quadrant"]);
rows("ArcCosh", [
  "7/3", "ordinary",  "1+1/10^60", "near the zero",  "10^60", "huge",  "1/3", "imaginary value",
  "-2", "on the cut",  "2+3*I", "complex",  "-2-3*I", "complex, third quadrant"]);

rows("Gamma", [
  "241", "last exact factorial",  "242", "first integer by Stirling",  "1/3", "shifted",
  "Pi", "irrational",  "1/2", "half an integer",  "1781/3", "shortly before the shifts end",
  "1811/3", "no shift",  "10^7+1/3", "huge",  "1/10^60", "near the pole at 0",
  "-7/3", "negative",  "-3+1/10^60", "right of a pole",  "-3-1/10^60", "left of a pole",
  "-3001/3", "far negative"]);
rows("Factorial", [
  "240", "last exact factorial",  "241", "first integer by Stirling",  "10^7", "huge",
  "1/3", "fraction",  "-7/3", "negative",  "-1+1/10^60", "near a pole"]);
rows("Binomial", [
  "200,100", "exact factorials",  "300,100", "both kinds of factorial",  "10^9,5*10^8", "huge",
  "10^7,3", "huge over small",  "7/3,1/5", "fractions",  "Pi,2", "irrational",
  "-7/3,4", "negative fraction",  "-5,3", "negative integer",  "5,7", "zero at a pole below",
  "5,7+1/10^50", "near a zero",  "-2+1/10^50,1/3", "near a pole"]);

rows("Erf Erfc", [
  "1/2", "power series",  "-7/3", "power series, negative",  "1/10^60", "tiny",
  "Pi", "power series, irrational square",  "Sqrt[2]", "power series, rational square",
  "7", "power series that cancels",  "-7", "power series that cancels, negative",
  "1409/100", "last of the power series",  "141/10", "first of the asymptotic series",
  "-141/10", "asymptotic, negative"]);
rows("Erfc", [
  "5*Pi", "asymptotic, irrational square",  "Sqrt[200]", "asymptotic, rational square",
  "10^4", "huge"]);

rows("BesselI", [
  "0,1", "power series",  "3,Pi", "irrational",  "0,1/10^15", "tiny",  "5,1/10^60", "tiny, order 5",
  "0,0", "at zero",  "2,0", "at zero, order 2",  "-3,7/3", "negative order",
  "3,-7/3", "negative, odd order",  "4,-7/3", "negative, even order",
  "1000,1/3", "large order",  "10^5,3000", "large order keeps the series short",
  "0,2725", "last of the power series",  "0,2726", "first of the symmetric law",
  "1,-3000", "symmetric law, negative",  "400,10^4", "last order of the symmetric law",
  "401,10^4", "first order of the tilted law",  "10^4,10^4", "tilted law",
  "2*10^4,3000*Pi", "tilted law, order past the argument",  "2,10^9", "huge"]);

rows("OwenT", [
  "1/2,1/3", "series",  "Sqrt[2],1/Pi", "irrational",  "0,1/3", "h is zero",  "2,0", "a is zero",
  "1/10^30,1/2", "tiny h",  "2,1/10^60", "tiny a",  "-2,1/3", "negative h",  "2,-1/3", "negative a",
  "2,1", "a is 1",  "2,119/100", "last of the series",  "2,6/5", "first of the reflection",
  "-2,-3", "reflection, negative",  "1/10,1000", "large a",  "0,3", "reflection, h is zero",
  "10,1", "series that cancels",  "25,1/2", "shortly before the series is skipped",
  "26,1/2", "series skipped until there are more bits",  "20,2", "reflection in the tail"]);
}
quit;
