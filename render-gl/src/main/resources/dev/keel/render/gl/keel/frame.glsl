// What both stages know.
#ifndef KEEL_FRAME
#define KEEL_FRAME

uniform float keelTime; // seconds of game time
uniform vec2 keelFrameSize; // of the window or render target, in pixels
uniform vec2 keelTextureSize; // of the texture that is drawn, in texels

// The renderer builds its own program with only what a batch needs; Features.java has the list.
// A game's shader gets all that one texture can need.
#ifndef KEEL_MIXES
#define KEEL_MIXES 0
#define KEEL_CONVERTS 1
#define KEEL_SHADES 1
#define KEEL_DERIVES 1
#define KEEL_FIELDS 1
#define KEEL_PLACES 1
#endif

// The bits that Style.java describes.
#define KEEL_STRAIGHT 0x10u
#define KEEL_LINEAR 0x20u
#define KEEL_SIGNED 0x40u
#define KEEL_NO_BLUE 0x80u
#define KEEL_ADDITIVE 0x100u
#define KEEL_PREMULTIPLIED 0x200u
#define KEEL_DERIVED 0x400u
#define KEEL_MIPMAPS 0x800u
#define KEEL_SMOOTH 0x1000u

#endif
