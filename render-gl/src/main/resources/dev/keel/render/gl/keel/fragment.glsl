// For fragment shaders. All colours here are premultiplied by their alpha.
#ifndef KEEL_FRAGMENT
#define KEEL_FRAGMENT
#include <keel/frame.glsl>

in vec2 uv; // 0, 0 is the texture's top left corner
in vec2 keelPixel; // from the top left corner of the window or render target
#if KEEL_SHADES
in vec4 tint; // the canvas's colour, times the vertices'
#else
flat in vec4 tint;
#endif
flat in float keelAmount; // of a quad: its mipmap level, or in a field its texels to a pixel
flat in int keelUnit; // negative where there is no texture
flat in uint keelStyle;

out vec4 fragment;

uniform sampler2D keelTextures[KEEL_MIXES == 1 ? 8 : 1];
uniform vec4 keelField; // range, edge, softness and outline; the range is 0 for a picture
uniform vec4 keelOutline;

vec4 keelStored(vec2 at, float level) {
// GLSL 3.30 indexes an array of samplers by constants only.
#define KEEL_AT(n) textureLod(keelTextures[n], at, level)
#if KEEL_MIXES
  if (keelUnit < 4) {
    if (keelUnit < 2) return keelUnit == 0 ? KEEL_AT(0) : KEEL_AT(1);
    return keelUnit == 2 ? KEEL_AT(2) : KEEL_AT(3);
  }
  if (keelUnit < 6) return keelUnit == 4 ? KEEL_AT(4) : KEEL_AT(5);
  return keelUnit == 6 ? KEEL_AT(6) : KEEL_AT(7);
#else
  return KEEL_AT(0);
#endif
}

// A compressed or adopted texture holds what its maker put there.
vec4 keelPremultiplied(vec4 stored) {
#if KEEL_CONVERTS
  if ((keelStyle & KEEL_STRAIGHT) != 0u) return vec4(stored.rgb * stored.a, stored.a);
  if ((keelStyle & KEEL_LINEAR) != 0u) {
    vec3 light = clamp(stored.rgb, 0.0, 1.0);
    vec3 curve = 1.055 * pow(light, vec3(1.0 / 2.4)) - 0.055;
    return vec4(mix(curve, 12.92 * light, lessThan(light, vec3(0.0031308))), 1.0);
  }
  if ((keelStyle & KEEL_SIGNED) != 0u) {
    vec3 moved = stored.rgb * 0.5 + 0.5;
    return vec4(moved.rg, (keelStyle & KEEL_NO_BLUE) != 0u ? 0.0 : moved.b, 1.0);
  }
#endif
  return stored;
}

float keelTexelsToPixel() {
#if KEEL_DERIVES
  float steps = max(length(dFdx(uv) * keelTextureSize), length(dFdy(uv) * keelTextureSize));
  return (keelStyle & KEEL_DERIVED) != 0u ? steps : keelAmount;
#else
  return keelAmount;
#endif
}

float keelLevel() {
  float level = keelAmount;
#if KEEL_DERIVES
  float derived = roundEven(log2(max(keelTexelsToPixel(), 1.0)) * 16.0) / 16.0;
  if ((keelStyle & KEEL_DERIVED) != 0u) level = (keelStyle & KEEL_MIPMAPS) != 0u ? derived : 0.0;
#endif
#if KEEL_FIELDS
  if (keelField.x > 0.0) level = 0.0;
#endif
  return level;
}

// The texture that is drawn, at any point; white where there is none.
vec4 keelTexel(vec2 at) {
  float level = keelLevel();
  return keelUnit < 0 ? vec4(1.0) : keelPremultiplied(keelStored(at, level));
}

#if KEEL_FIELDS
vec2 keelStoredSize() {
#define KEEL_SIZE(n) vec2(textureSize(keelTextures[n], 0))
#if KEEL_MIXES
  if (keelUnit < 4) {
    if (keelUnit < 2) return keelUnit == 0 ? KEEL_SIZE(0) : KEEL_SIZE(1);
    return keelUnit == 2 ? KEEL_SIZE(2) : KEEL_SIZE(3);
  }
  if (keelUnit < 6) return keelUnit == 4 ? KEEL_SIZE(4) : KEEL_SIZE(5);
  return keelUnit == 6 ? KEEL_SIZE(6) : KEEL_SIZE(7);
#else
  return KEEL_SIZE(0);
#endif
}

// A driver may round what it filters to 8 bits, and a field's ramp makes dozens of levels of one
// such step. So the four texels are read at their centres, and mixed here.
float keelFieldAlpha(vec2 at) {
  vec2 size = keelStoredSize();
  vec2 place = (keelStyle & KEEL_SMOOTH) != 0u ? at * size - 0.5 : floor(at * size);
  vec2 first = floor(place);
  vec2 share = place - first;
  vec4 centres = (first.xyxy + vec4(0.5, 0.5, 1.5, 1.5)) / size.xyxy;
#define KEEL_ALPHA(centre) keelPremultiplied(keelStored(centre, 0.0)).a
  float upper = mix(KEEL_ALPHA(centres.xy), KEEL_ALPHA(centres.zy), share.x);
  float lower = mix(KEEL_ALPHA(centres.xw), KEEL_ALPHA(centres.zw), share.x);
  return mix(upper, lower, share.y);
}
#endif

// What the default shading gives with the texture read at any point.
vec4 keelColor(vec2 at) {
  vec4 texel = keelTexel(at);
#if KEEL_SHADES
  // With several samples, a pixel's centre can lie outside its triangle.
  vec4 color = clamp(tint, 0.0, 1.0);
#else
  vec4 color = tint;
#endif
#if KEEL_FIELDS
  float texels = keelTexelsToPixel();
  if (keelField.x > 0.0 && keelUnit >= 0) {
    float inside = (keelFieldAlpha(at) - keelField.y) * keelField.x;
    float widest = 2.0 * (keelField.y * keelField.x - keelField.w);
    float ramp = max(1.0 / 256.0, min(texels + keelField.z, widest));
    float fill = clamp(0.5 + inside / ramp, 0.0, 1.0);
    float whole = clamp(0.5 + (inside + keelField.w) / ramp, 0.0, 1.0);
    return color * fill + keelOutline * (whole - fill);
  }
#endif
  return color * texel;
}

// What the default shading gives.
vec4 keelColor() {
  return keelColor(uv);
}

#endif
