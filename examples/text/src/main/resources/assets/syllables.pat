% A few patterns, enough for this example's text. A game ships its language's whole file from TeX
% or Hunspell. An odd digit allows a hyphen in that gap, and a higher even one forbids it.
1tion 1sion 1ment 1ble 1bly 1ing. 1ous 1ly. 1gat 1lat 1nat
.un1 .re1 .ex1 .con1 .dis1 .in1 .ap1 .il1
l1l n1t n1s r1d r1b r1ch l1c n1d m1b

% Words with their hyphens are exceptions.
nav-i-ga-tor un-der-stand-ably ap-pre-hen-sive ex-traor-di-nary in-stru-ments
ar-chi-pel-ago ma-te-ri-alised un-mis-tak-able star-board ho-ri-zon
