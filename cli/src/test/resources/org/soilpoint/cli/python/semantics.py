"""Each line of semantics.out is what Python 3 prints for this file."""
import math
from math import pi, sin, log as ln
print(1., .5, 1.E+3, 1e16, 1e-5, 0.1 + 0.2, 1e23, 2e-3, -0.0, 1_000, 0x1F, 5e-324)
print(-2**2, 2**-1, 2**3**2, 3*-2, 1 - -1, +3, 7/2, -7//2, -7 % 3, 7.5 % -2, 1//0.1, 2**62, (-1)**99)
print(1 < 2 < 2, 1 == 1.0, (1, 2) < (1, 3), [1] == (1,), 'b' > 'a', 2 in (1, 2), 'x' not in 'abc')
print(0 or 'a', 1 and [], not 1 == 2, True & False, (1 < 2) | False, 1 if '' else 2, None is None, True + 1)
a = [0.]*3 + [1, 2,]; t = ('P-Q'); u = ('P',)
print(a, t, u, a[-1], a[1:], a[::-1], a[:-3], a[9:], a[4:0:-2], t[::2], 2*'ab', (), [*u, 1])
b = a; b += [3]; b[0] -= 1; b.append(4); b.extend((5, 6)); del b[1]; b.insert(-1, 9)
print(a, len(a)); print(a.pop(), a.index(3), a.count(0), sorted(a, reverse=True), list(reversed(u)))
x, (y, z) = p = 1, [2, 3]
x, y = y, x
print(x, y, z, p, [i*j for i in range(1, 4) if i != 2 for j in range(i)], [x for x in 'ab'], x)
d = dict({'A': 1}, B=2, **{'C': [3]}); d['D'] = None; d.update(A=5); d[1] = 'i'; d[1.0] = 'r'
print(d, list(d.keys()), list(d.items())[0], d.get('Z', 0), 'B' in d, {k: v for k, v in zip('ab', (1, 2))})
for i, (m, n) in enumerate(zip(range(9, 0, -2), 'wxyz'), 1):
	if i == 1: continue
	elif i == 2:
	  print(i, m, \
   n)  # a comment

	else:
	  break
else:
	print('not reached')
for i in []: pass
else: print("reached");
print(abs(-2), abs(-.5), min(3, 1.5), max([1, 4, 2]), sum(i*i for i in range(4)), int(-2.7), int(' 12'))
print(float('1e3'), str(1.50), tuple([1]), round(2.5), round(3.5), round(2.675, 2), round(1250, -2), any([0, 1]))
print('%d %5.2f|%-8s|%+.3e %g %G %05d %% %r %s' % (3.9, 2.675, 'a', 12345.678, 1e-5, 1e20, -42, 'q', [1.0]))
print('%(A)03d' % d, '%.0f %.0f %.1f' % (0.5, 1.5, 0.25), '%12.5E' % 0, '%g %g' % (100000, 999999.5), '%*d' % (4, 1))
print('{} {:>6.1f} {k!r:*^7} {{}}'.format(1, 2.25, k='a'), '{1}{0[0]}'.format([7], 8), '{:,} {:.1%}'.format(1234567, .256))
print(f"{x + 1} {pi:.{z}f} {d['B']:02d} {1e5:.3} {100.0:.3} {12.0:.3} {t:5}|{x=}" 'tail', u'\xe9' == '\u00e9', r'\n', ["it's\n"])
print('-'.join(['a', 'b']), 'a b  c'.split(), 'a,,b'.split(','), ' a '.strip().upper(), 'aXa'.replace('a', 'bb'), '7'.zfill(3))
print(math.sqrt(16), sin(pi/2), ln(1), math.floor(-1.5), math.ceil(1.2), math.radians(180), math.hypot(3, 4), math.log2(8))
print(math.factorial(5), math.log10(1000), math.isclose(1, 1 + 1e-12), '%.12f' % math.erf(1), math.frexp(8), math.pow(2, 3))
'''
print('commented out')
'''
assert x == 2, 'swapped'
print(1, 2, sep=', ')
