package fractallab.command;

import fractallab.analysis.BatchImage;
import fractallab.analysis.Estimator;
import fractallab.analysis.Measured;
import fractallab.analysis.Pipeline;
import fractallab.core.Job;
import fractallab.image.InputImage;
import fractallab.report.AnalysisPreview;
import fractallab.report.Report;
import java.util.ArrayList;
import java.util.List;

/**
 * An estimator with the report of its results.
 *
 * @param <R> the result
 */
final class Procedure<R> {
  final Estimator<R> estimator;
  final Report<R> report;

  Procedure(Estimator<R> estimator, Report<R> report) {
    this.estimator = estimator;
    this.report = report;
  }

  /** Adds the rows of an image to the report. */
  void measure(BatchImage image, Pipeline pipeline, Job job) {
    report.begin(image);
    pipeline.measure(image.open(), estimator, report::add, job);
  }

  /** Adds the results of an image to a preview. */
  void show(InputImage image, Pipeline pipeline, AnalysisPreview preview, Job job) {
    List<Measured<R>> results = new ArrayList<>();
    pipeline.measure(image, estimator, results::add, job);
    preview.show(results, report);
  }
}
