/**
 * From a picture back to its maps. {@link fractallab.ifs.fit.IfsFit} searches for affine copies of
 * a set of pixels that lie in it and together cover it, which the collage theorem turns into a
 * system whose attractor is near the set.
 */
package fractallab.ifs.fit;
