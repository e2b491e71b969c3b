"""The Jupyter kernel, against the protocol's own suite and as a notebook uses it."""

import queue
import tempfile
import unittest
from pathlib import Path

import jupyter_kernel_test
import nbclient
import nbformat
import zmq
from jupyter_client.session import Session

TOUR = Path(__file__).parents[2] / "symbolic" / "tour.ipynb"
TIMEOUT = 60


class KernelTest(jupyter_kernel_test.KernelTests):
    kernel_name = "ghostwalk"
    language_name = "symja"
    file_extension = ".m"
    code_hello_world = 'Print["hello, world"]'
    code_stderr = "1e-3"
    completion_samples = [{"text": "Pfaffian[ExtinctionW", "matches": {"ExtinctionWeight"}}]
    complete_code_samples = ["1+1", "f[x_]:=x"]
    incomplete_code_samples = ["f[1,", "1+"]
    invalid_code_samples = ["f[1,,]]", "f[{1,2]"]
    code_generate_error = "Pfaffian[{{1,2},{3,4}}]"
    code_execute_result = [{"code": "ExtinctionWeight[LatticeWalks[{0,2},2]]", "result": "3/8"}]
    code_display_data = [{"code": "{FormulaPlot[t,{t,0,1}]}", "mime": "image/svg+xml"}]
    code_inspect_sample = "Pfaffian[Table[1,{2}],"

    def run_cell(self, code):
        """Returns the reply's content, and the contents of the cell's outputs."""
        self.flush_channels()
        reply, outputs = self.execute_helper(code, timeout=TIMEOUT, stop_on_error=False)
        return reply["content"], [output["content"] for output in outputs]

    def value(self, code):
        reply, outputs = self.run_cell(code)
        self.assertEqual(reply["status"], "ok")
        return outputs[-1]["data"]

    def test_a_law_is_a_table_in_both_forms(self):
        data = self.value("SurvivorCountLaw[LatticeWalks[{0,2},2]]")
        self.assertEqual(data["text/plain"], "0  3/8  = 0.375\n2  5/8  = 0.625")
        self.assertIn(r"{0} & \displaystyle \frac{3}{8} = 0.375", data["text/latex"])

    def test_a_users_text_stays_text(self):
        self.assertIn(r"\$\backslash{}\text{x}", self.value(r'{"$\\x"}')["text/latex"])
        self.assertEqual(self.value("$Failed")["text/latex"], r"$\displaystyle \$\text{Failed}$")
        self.assertEqual(list(self.value('"<svg ></svg><template></template>"')), ["text/plain"])

    def test_a_huge_value_is_shortened(self):
        data = self.value("Range[10^4]")
        self.assertEqual(list(data), ["text/plain"])
        self.assertIn("characters not shown", data["text/plain"])
        self.assertEqual(self.value("Length[%]")["text/plain"], "10000")

    def test_a_refusal_ends_its_cell_and_is_shown_once(self):
        reply, outputs = self.run_cell("mark=1;\nPfaffian[3];\nmark=2;")
        self.assertEqual(reply["ename"], "Refused")
        self.assertEqual([output["evalue"][:9] for output in outputs], ["Pfaffian:"])
        self.assertEqual(self.value("mark")["text/plain"], "1")

    def test_a_handled_refusal_and_a_false_identity_are_no_errors(self):
        self.assertEqual(self.value("Check[Pfaffian[3],7]")["text/plain"], "7")
        self.assertEqual(self.value("Quiet[Pfaffian[3]];8")["text/plain"], "8")
        self.assertIn("False", self.value("VerifyIdentity[n,n+1]")["text/plain"])

    def test_a_syntax_error_runs_nothing(self):
        reply, _ = self.run_cell("untouched=1\nf[1,,]]")
        self.assertIn("line 2", reply["evalue"])
        self.assertEqual(self.value("untouched")["text/plain"], "untouched")

    def test_cells_queued_behind_an_error_are_not_run(self):
        self.flush_channels()
        self.kc.execute("Pause[1];Pfaffian[3]")
        self.kc.execute("queued=1")
        statuses = [self.kc.get_shell_msg(timeout=TIMEOUT)["content"]["status"] for _ in range(2)]
        self.kc.execute("later=1")
        statuses.append(self.kc.get_shell_msg(timeout=TIMEOUT)["content"]["status"])
        self.assertEqual(statuses, ["error", "aborted", "ok"])
        self.drain()

    def test_an_interrupt_keeps_the_state(self):
        long_job = "ExtinctionWeight[LatticeWalks[2*Range[1400],1400],SizeLimit->Infinity]"
        for code, sign in (("While[True,Pause[1]]", "stream"), ("While[True]", "stream"), (long_job, "display_data")):
            self.flush_channels()
            self.kc.execute("kept=41;Print[1];" + code, stop_on_error=False)
            while (shown := self.kc.get_iopub_msg(timeout=TIMEOUT))["msg_type"] != sign:
                pass
            if sign == "display_data":
                self.assertRegex(shown["content"]["data"]["text/plain"], r"after \d+ s")
            self.km.interrupt_kernel()
            self.assertEqual(self.kc.get_shell_msg(timeout=TIMEOUT)["content"]["ename"], "Interrupted")
            self.drain()
            self.assertEqual(self.value("kept+1")["text/plain"], "42")

    def test_a_wrong_signature_and_a_broken_message_are_ignored(self):
        with zmq.Context() as context, context.socket(zmq.DEALER) as socket:
            socket.connect(f"tcp://{self.km.ip}:{self.km.shell_port}")
            Session(key=b"not the key").send(socket, "execute_request", {"code": "forged=1"})
            socket.send_multipart([b"<IDS|MSG>", b"short"])
            request = self.km.session.send(socket, "kernel_info_request", {})
            self.assertTrue(socket.poll(1000 * TIMEOUT))
            _, reply = self.km.session.recv(socket)
            self.assertEqual(reply["parent_header"]["msg_id"], request["header"]["msg_id"])
        self.drain()
        self.assertEqual(self.value("forged")["text/plain"], "forged")

    def test_a_flood_of_text_is_cut_off_and_can_be_stopped(self):
        self.flush_channels()
        self.kc.execute("While[True,Print[123456789]]", stop_on_error=False)
        text = ""
        while "the rest is not shown" not in text:
            text += self.kc.get_iopub_msg(timeout=TIMEOUT)["content"].get("text", "")
        self.km.interrupt_kernel()
        self.assertEqual(self.kc.get_shell_msg(timeout=TIMEOUT)["content"]["ename"], "Interrupted")
        self.assertLess(len(text), 101_000)
        self.drain()

    def test_a_cell_has_the_number_of_its_last_statement(self):
        reply, outputs = self.run_cell("11\n?Pfaffian\n12\n13")
        number = reply["execution_count"]
        self.assertEqual(outputs[-1]["execution_count"], number)
        self.assertEqual(self.value(f"{{Out[{number}],Out[{number - 2}]}}")["text/plain"], "{13, 11}")
        self.assertNotIn("execution_count", self.run_cell("f[1,,]]")[0])

    def test_a_runaway_recursion_is_an_error(self):
        reply, _ = self.run_cell("deep[n_]:=1+deep[n+1];deep[0]\nreached=1")
        self.assertEqual(reply["ename"], "Limit")
        self.assertEqual(self.value("reached")["text/plain"], "reached")

    def test_a_silent_cell_shows_nothing_and_does_not_count(self):
        before = self.run_cell("21")[0]["execution_count"]
        self.kc.execute("Print[1];22", silent=True)
        self.kc.get_shell_msg(timeout=TIMEOUT)
        kinds = [self.kc.get_iopub_msg(timeout=TIMEOUT)["msg_type"] for _ in range(2)]
        self.assertEqual(kinds, ["status", "status"])
        reply, outputs = self.run_cell("%")
        self.assertEqual((reply["execution_count"], outputs[-1]["data"]["text/plain"]), (before + 1, "21"))

    def test_history_and_stopping_are_on_by_default(self):
        before = self.run_cell("1")[0]["execution_count"]
        for code in ("Pause[1];Pfaffian[3]", "2"):
            self.kc.shell_channel.send(self.kc.session.msg("execute_request", {"code": code}))
        failed, queued = (self.kc.get_shell_msg(timeout=TIMEOUT)["content"] for _ in range(2))
        self.assertEqual((failed["execution_count"], queued), (before + 1, {"status": "aborted"}))
        self.drain()

    def test_an_unknown_comm_is_closed(self):
        self.flush_channels()
        self.kc.shell_channel.send(self.kc.session.msg("comm_open", {"comm_id": "7", "target_name": "none", "data": {}}))
        while (message := self.kc.get_iopub_msg(timeout=TIMEOUT))["msg_type"] != "comm_close":
            pass
        self.assertEqual(message["content"]["comm_id"], "7")
        self.drain()

    def test_help_knows_misspelt_names_the_users_and_symjas(self):
        self.run_cell("ownlaw[n_]:=n+1")
        self.assertIn("Did you mean Pfaffian?", self.run_cell("?Pfafian")[1][0]["text"])
        self.assertIn("n_", self.run_cell("?ownlaw")[1][0]["text"])
        self.assertEqual(self.kc.complete("1+ownl", reply=True, timeout=TIMEOUT)["content"]["matches"], ["ownlaw"])
        self.assertIn("sine", self.kc.inspect("Sin[", reply=True, timeout=TIMEOUT)["content"]["data"]["text/plain"])
        self.drain()

    def test_symjas_plots_point_to_ours(self):
        for code in ("Plot[x,{x,0,1}]", "ListPlot[{1,2}]"):
            self.assertEqual(list(self.value(code)), ["text/plain"])
            self.assertIn("FormulaPlot", self.value(code)["text/plain"])

    def test_an_unclosed_brace_is_blamed(self):
        self.assertIn("column 3: this {", self.run_cell("f[{1,2]")[0]["evalue"])

    def drain(self):
        """Waits until the kernel has nothing more to say."""
        try:
            while True:
                self.kc.get_iopub_msg(timeout=0.5)
        except queue.Empty:
            pass


class TourTest(unittest.TestCase):
    def test_the_tour_gives_the_values_that_it_shows(self):
        stored = nbformat.read(TOUR, as_version=4)
        with tempfile.TemporaryDirectory() as folder:
            run = nbclient.execute(nbformat.read(TOUR, as_version=4), cwd=folder, timeout=TIMEOUT)
        self.assertEqual(values(run), values(stored))
        self.assertTrue(any("image/svg+xml" in value for value in values(run)))


def values(notebook):
    return [
        output["data"]
        for cell in notebook.cells
        for output in cell.get("outputs", [])
        if output["output_type"] == "execute_result"
    ]
